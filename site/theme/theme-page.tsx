import { useMemo, type ReactNode } from 'react';
import { Button, Card, Grid, Heading, Link, Stack, Text, Theme, type ThemeTokens } from 'sheer-ui';
import { brandTokens } from 'sheer-ui/brand';
import { href, slug } from '../links.js';
import { InlineCode } from '../parts/code.js';
import { accents, ColorField, neutrals, RadiusField } from './choice-fields.js';
import { useChoice } from './choice.js';
import { Contrast } from './contrast.js';
import { Buttons } from './samples/buttons.js';
import { Content } from './samples/content.js';
import { Forms } from './samples/forms.js';
import { Widgets } from './samples/widgets.js';
import { Snippets } from './snippets.js';

// The elements are made once, so a new colour renders none of them again.
const samples = {
  'Buttons and badges': <Buttons />,
  Forms: <Forms />,
  Widgets: <Widgets />,
  'Text, cards and tables': <Content />,
};

function Section({ title, note, children }: { title: string; note?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <Stack as="section" id={slug(title)} spacing={['xsmall', 'smallPlus']}>
      <Heading size="large">{title}</Heading>
      {note && (
        <Text size="small" color="textMuted" maxWidth="prose">
          {note}
        </Text>
      )}
      {children}
    </Stack>
  );
}

/** Shows its children twice, side by side where there is room. */
function BothModes({ tokens, children }: { tokens: ThemeTokens; children: ReactNode }): ReactNode {
  return (
    <Card padding="none" overflow="hidden" render={<Grid columns={{ base: 1, tablet: 2 }} />}>
      {(['light', 'dark'] as const).map((mode) => (
        <Theme key={mode} mode={mode} tokens={tokens} asChild>
          <Stack
            role="group"
            aria-label={`In ${mode} mode`}
            spacing="large"
            padding={{ base: 'medium', wide: 'large' }}
          >
            {children}
          </Stack>
        </Theme>
      ))}
    </Card>
  );
}

function ThemePage(): ReactNode {
  const [{ accent, neutral, radius }, enter] = useChoice();
  const choice = useMemo(
    () => ({ accent: accent.value, neutral: neutral.value, radius: radius.value }),
    [accent.value, neutral.value, radius.value],
  );
  const tokens = useMemo(() => brandTokens(choice), [choice]);
  return (
    <>
      <Stack as="header" spacing="small" paddingBottom="medium">
        <Heading level={1}>Make it yours</Heading>
        <Text color="textMuted" maxWidth="prose">
          Choose an accent, a neutral and a radius. Sheer works out the rest for both modes, and keeps it readable. To
          share a theme, copy this page’s address.
        </Text>
      </Stack>
      <Grid
        columns={{ base: 1, desktop: '[16rem minmax(0, 1fr)]' }}
        gap={{ base: 'xlarge', desktop: 'large' }}
        align="start"
      >
        <Card
          position={{ desktop: 'sticky' }}
          top="medium"
          maxHeight={{ desktop: '[calc(100vh - 2rem)]' }}
          overflowY="auto"
          asChild
        >
          <Grid
            as="section"
            aria-label="Your brand"
            columns={{ base: 1, tablet: 3, desktop: 1 }}
            gap="large"
            align="start"
          >
            <ColorField label="Accent" presets={accents} entry={accent} onEnter={(text) => enter('accent', text)} />
            <ColorField label="Neutral" presets={neutrals} entry={neutral} onEnter={(text) => enter('neutral', text)} />
            <RadiusField entry={radius} onEnter={(text) => enter('radius', text)} />
            <Grid as="nav" aria-label="On this page" columns={2} gap="small">
              <Button as="a" href="#contrast" variant="outline" tone="neutral">
                Contrast
              </Button>
              <Button as="a" href="#config" tone="neutral">
                Config
              </Button>
            </Grid>
          </Grid>
        </Card>
        <Stack spacing="xlargePlus">
          {Object.entries(samples).map(([title, sample]) => (
            <Section key={title} title={title}>
              <BothModes tokens={tokens}>{sample}</BothModes>
            </Section>
          ))}
          <Section
            title="Contrast"
            note={
              <>
                Each figure is a contrast ratio, measured in your browser. WCAG AA asks for 4.5 in text, and 3 in a
                focus ring or the edge of a field. Page, Card and Well are <InlineCode>canvas</InlineCode>,{' '}
                <InlineCode>surface</InlineCode> and <InlineCode>surfaceMuted</InlineCode>. Tint is the tone’s subtle
                colour.
              </>
            }
          >
            <BothModes tokens={tokens}>
              <Contrast tokens={tokens} />
            </BothModes>
          </Section>
          <Section
            title="Config"
            note={
              <>
                <Link href={href('/docs/brand/')}>A brand</Link> in the config needs{' '}
                <Link href={href('/docs/build-step/')}>the build step</Link>. Without it, or for a colour that is known
                only at run time, give the tokens to a <Link href={href('/docs/theming/')}>Theme</Link>.
              </>
            }
          >
            <Snippets {...choice} />
          </Section>
        </Stack>
      </Grid>
    </>
  );
}

export function themePage(): ReactNode {
  return <ThemePage />;
}
