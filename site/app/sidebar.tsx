import type { ReactNode } from 'react';
import { Button, Flex, Heading, Stack } from 'sheer-ui';
import { href } from '../links.js';
import { screens, type Follow, type Screen } from './screens.js';

interface SidebarProps {
  screen: Screen;
  onFollow: Follow;
  children: ReactNode;
}

export function Sidebar({ screen, onFollow, children }: SidebarProps): ReactNode {
  return (
    <Flex
      as="header"
      direction={{ desktop: 'column' }}
      wrap={{ base: 'wrap', desktop: 'nowrap' }}
      align={{ base: 'center', desktop: 'stretch' }}
      gap={{ base: 'small', desktop: 'large' }}
      position={{ desktop: 'sticky' }}
      top={0}
      height={{ desktop: 'screen' }}
      padding="medium"
      background="surface"
      borderBottomWidth={{ base: 'thin', desktop: 'none' }}
      borderInlineEndWidth={{ desktop: 'thin' }}
    >
      <Heading as="p" size="large" color="accentText" paddingInline="small" marginInlineEnd="auto">
        Ledger
      </Heading>
      <Stack
        as="nav"
        aria-label="Sections"
        direction={{ base: 'row', desktop: 'column' }}
        spacing="xxsmall"
        order={{ base: 1, desktop: 0 }}
        width="full"
        flexGrow={1}
      >
        {Object.entries(screens).map(([name, { path, label, Icon }]) => (
          <Button
            key={name}
            as="a"
            href={href(path)}
            aria-current={name === screen ? 'page' : undefined}
            variant={name === screen ? 'soft' : 'ghost'}
            tone={name === screen ? 'accent' : 'neutral'}
            justifyContent="start"
            paddingInline="small"
            icon={<Icon size={16} />}
            onClick={onFollow}
          >
            {label}
          </Button>
        ))}
      </Stack>
      {children}
    </Flex>
  );
}
