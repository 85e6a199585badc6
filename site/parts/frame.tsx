import { Menu as MenuIcon, SunMoon, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Box, Button, Container, Flex, Grid, Link, Stack, Text, type ThemeMode } from 'sheer-ui';
import { Menu, MenuButton, MenuItemRadio, MenuProvider } from 'sheer-ui/menu';
import { useThemeMode } from 'sheer-ui/theme';
import { href } from '../links.js';
import { routes, type Route } from '../routes.js';
import { SearchButton } from '../search/search-button.js';

const modes: Record<ThemeMode, string> = { light: 'Light', dark: 'Dark', system: 'System' };
const destinations = {
  '/docs/getting-started/': 'Manual',
  '/components/stack/': 'Components',
  '/patterns/data-table/': 'Patterns',
  '/playground/': 'Playground',
  '/theme/': 'Theme',
  '/before-after/': 'Before and after',
  '/dashboard/': 'Dashboard',
};

function ModeMenu(): ReactNode {
  const { mode, setMode } = useThemeMode();
  return (
    <MenuProvider placement="bottom-end" values={{ mode }}>
      <MenuButton as={Button} variant="ghost" tone="neutral" aria-label="Colour mode" icon={<SunMoon size={18} />} />
      <Menu>
        {Object.entries(modes).map(([value, label]) => (
          <MenuItemRadio key={value} name="mode" value={value} hideOnClick onClick={() => setMode(value as ThemeMode)}>
            {label}
          </MenuItemRadio>
        ))}
      </Menu>
    </MenuProvider>
  );
}

function NavLink({ current, ...props }: { current: boolean; href: string; children: ReactNode }): ReactNode {
  return (
    <Button
      as="a"
      size="small"
      variant={current ? 'soft' : 'ghost'}
      tone={current ? 'accent' : 'neutral'}
      aria-current={current ? 'page' : undefined}
      width="full"
      justifyContent="start"
      fontWeight={current ? 'medium' : 'regular'}
      {...props}
    />
  );
}

/** The list is taller than the screen, and each page starts it afresh. */
function showCurrent(list: HTMLElement | null): void {
  const current = list?.querySelector<HTMLElement>('[aria-current]');
  if (list && current) list.scrollTop = current.offsetTop - list.clientHeight / 2;
}

function Contents({ route, open }: { route: Route; open: boolean }): ReactNode {
  const sections = [...new Set(routes.map(({ section }) => section))];
  return (
    <Stack
      as="nav"
      id="contents"
      ref={showCurrent}
      aria-label="Contents"
      spacing="large"
      display={{ base: open ? 'flex' : 'none', desktop: route.section ? 'flex' : 'none' }}
      position={{ desktop: 'sticky' }}
      top={0}
      maxHeight={{ desktop: 'screen' }}
      overflowY="auto"
      paddingBlock="xlarge"
      paddingInline="xsmall"
    >
      {sections.map((section = '') => (
        <Stack key={section} spacing="xsmall" display={{ desktop: section ? 'flex' : 'none' }}>
          <Text size="small" fontWeight="semibold" paddingInline="[11px]">
            {section || 'Site'}
          </Text>
          <Stack as="ul" spacing="xxsmall">
            {routes
              .filter((other) => (other.section ?? '') === section)
              .map(({ path, title }) => (
                <li key={path}>
                  <NavLink href={href(path)} current={path === route.path}>
                    {title}
                  </NavLink>
                </li>
              ))}
          </Stack>
        </Stack>
      ))}
    </Stack>
  );
}

export function Frame({ route, children }: { route: Route; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  const size = route.section || route.wide ? 'xlarge' : 'large';
  return (
    <>
      <Box as="header" borderBottomWidth="thin" background="surface">
        <Container size={size} asChild>
          <Flex
            as="nav"
            aria-label="Site"
            align="center"
            gap={{ base: 'xsmall', desktop: 'mediumPlus', wide: 'large' }}
            paddingBlock="small"
          >
            <Link
              href={href('/')}
              variant="plain"
              tone="neutral"
              size="large"
              fontWeight="semibold"
              letterSpacing="tight"
              marginInlineEnd="auto"
              render={<Flex as="a" align="center" gap="small" />}
            >
              <img src={href('/icon.svg')} width={24} height={24} alt="" />
              Sheer
            </Link>
            {Object.entries(destinations).map(([path, label]) => (
              <Link
                key={path}
                href={href(path)}
                variant="plain"
                size="small"
                color={{ base: 'textMuted', hover: 'text' }}
                display={{ base: 'none', desktop: 'inline' }}
              >
                {label}
              </Link>
            ))}
            <SearchButton />
            <ModeMenu />
            <Button
              variant="ghost"
              tone="neutral"
              display={{ desktop: 'none' }}
              aria-label="Contents"
              aria-controls="contents"
              aria-expanded={open}
              onClick={() => setOpen(!open)}
              icon={open ? <X size={18} /> : <MenuIcon size={18} />}
            />
          </Flex>
        </Container>
      </Box>
      <Container size={size} asChild>
        <Grid
          columns={{ base: 1, desktop: route.section ? '[14rem minmax(0, 58rem)]' : 1 }}
          columnGap="xxxlarge"
          align="start"
        >
          <Contents route={route} open={open} />
          <Stack
            as="main"
            id="main"
            data-pagefind-body={route.section && ''}
            spacing="medium"
            paddingTop={{ base: 'xlarge', tablet: 'xxlarge' }}
            paddingBottom="xxxlarge"
          >
            {children}
          </Stack>
        </Grid>
      </Container>
    </>
  );
}
