import { ArrowLeft, Languages, Leaf, Moon } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Grid, Theme } from 'sheer-ui';
import { useThemeMode } from 'sheer-ui/theme';
import { Toolbar, ToolbarItem } from 'sheer-ui/toolbar';
import { Tooltip, TooltipAnchor, TooltipProvider } from 'sheer-ui/tooltip';
import { href } from '../links.js';
import { sampleInvoices } from './invoices.js';
import { Overview } from './overview.js';
import { useScreen, type Screen } from './screens.js';
import { SettingsScreen } from './settings/settings-screen.js';
import { checkSettings } from './settings/settings.js';
import { Sidebar } from './sidebar.js';

/** The site has no server. This stands in for the wait, so that the buttons show it. */
function roundTrip(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 600));
}

function Labelled({ label, children }: { label: string; children: ReactElement }): ReactNode {
  return (
    <TooltipProvider>
      <TooltipAnchor aria-label={label} render={children} />
      <Tooltip>{label}</Tooltip>
    </TooltipProvider>
  );
}

function App({ first }: { first: Screen }): ReactNode {
  const [screen, follow] = useScreen(first);
  const [invoices, setInvoices] = useState(sampleInvoices);
  const [mode, setMode] = useState<'light' | 'dark'>();
  const [forest, setForest] = useState(false);
  const [rtl, setRtl] = useState(false);
  const { resolvedMode } = useThemeMode();
  const switchMode = (): void => setMode((mode ?? resolvedMode) === 'dark' ? 'light' : 'dark');

  return (
    <Theme mode={mode} name={forest ? 'forest' : undefined} dir={rtl ? 'rtl' : 'ltr'} asChild>
      <Grid
        columns={{ base: 1, desktop: '[15rem minmax(0, 1fr)]' }}
        rows={{ base: '[auto 1fr]', desktop: 1 }}
        minHeight="screen"
      >
        <Sidebar screen={screen} onFollow={follow}>
          <Toolbar aria-label="Appearance" justifyContent="space-between">
            <Labelled label="Back to Sheer">
              <ToolbarItem as="a" href={href('/')}>
                <ArrowLeft size={16} />
              </ToolbarItem>
            </Labelled>
            <Labelled label="Switch mode">
              <ToolbarItem onClick={switchMode}>
                <Moon size={16} />
              </ToolbarItem>
            </Labelled>
            <Labelled label="Forest theme">
              <ToolbarItem aria-pressed={forest} onClick={() => setForest(!forest)}>
                <Leaf size={16} />
              </ToolbarItem>
            </Labelled>
            <Labelled label="Right to left">
              <ToolbarItem aria-pressed={rtl} onClick={() => setRtl(!rtl)}>
                <Languages size={16} />
              </ToolbarItem>
            </Labelled>
          </Toolbar>
        </Sidebar>
        {screen === 'settings' ? (
          <SettingsScreen
            save={(_, data) => roundTrip().then(() => checkSettings(data))}
            erase={() => roundTrip().then(() => setInvoices([]))}
          />
        ) : (
          <Overview invoices={invoices} setInvoices={setInvoices} />
        )}
      </Grid>
    </Theme>
  );
}

export function appPage(screen: Screen): ReactNode {
  return <App first={screen} />;
}
