import type { ReactNode } from 'react';
import { Box, Heading, Stack } from 'sheer-ui';
import { pages } from '../pages/pages.js';

interface SidebarProps {
  name: string;
  current: string;
  open: boolean;
  width: number;
  onNavigate: (page: string) => void;
}

export function Sidebar({ name, current, open, width, onNavigate }: SidebarProps): ReactNode {
  return (
    <Stack
      as="nav"
      aria-label="Pages"
      spacing={['large', 'xxsmall']}
      display={open ? 'flex' : 'none'}
      position={{ desktop: 'sticky' }}
      top={0}
      width={{ base: 'full', desktop: `[${width}px]` }}
      height={{ desktop: 'screen' }}
      padding="medium"
      background="surface"
      borderInlineEndWidth={{ desktop: 'thin' }}
    >
      <Heading as="p" size="large" color="accent" paddingInline="small">
        {name}
      </Heading>
      {pages.map(({ id, title, Icon }) => (
        <Box
          key={id}
          as="a"
          href={`#${id}`}
          aria-current={id === current ? 'page' : undefined}
          onClick={() => onNavigate(id)}
          display="flex"
          alignItems="center"
          gap="small"
          padding="small"
          borderRadius="medium"
          textDecoration="none"
          color={{ base: 'textMuted', hover: 'text', selected: 'accent' }}
          background={{ hover: 'surfaceMuted', selected: 'accentSubtle' }}
          transition="colors"
        >
          <Icon size={16} /> {title}
        </Box>
      ))}
    </Stack>
  );
}
