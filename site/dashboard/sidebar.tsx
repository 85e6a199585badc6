import { ArrowLeft, ChartColumn, Gauge, Hexagon, Rocket } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { Box, Flex, Heading, Stack } from 'sheer-ui';
import { href } from '../links.js';

const sections = [
  ['#main', 'Overview', ChartColumn],
  ['#deployments', 'Deployments', Rocket],
  ['#usage', 'Usage', Gauge],
] as const;

function NavLink(props: Pick<ComponentProps<'a'>, 'href' | 'aria-current' | 'onClick' | 'children'>): ReactNode {
  return (
    <Flex
      as="a"
      align="center"
      gap="small"
      flexShrink={0}
      paddingBlock="xsmallPlus"
      paddingInline={{ base: 'small', tablet: 'smallPlus' }}
      borderRadius="medium"
      fontSize="small"
      fontWeight="medium"
      textDecoration="none"
      color={{ base: 'textMuted', hover: 'text', selected: 'accent' }}
      background={{ hover: 'surfaceMuted', selected: 'accentSubtle' }}
      outline={{ focus: 'ring' }}
      outlineOffset="-xxsmall"
      transition="colors"
      {...props}
    />
  );
}

export function Sidebar(): ReactNode {
  const [current, setCurrent] = useState('#main');
  return (
    <Flex
      as="header"
      direction={{ desktop: 'column' }}
      wrap="wrap"
      align={{ base: 'center', desktop: 'stretch' }}
      justify="space-between"
      gap={{ base: 'small', desktop: 'mediumPlus' }}
      position={{ desktop: 'sticky' }}
      top={0}
      height={{ desktop: 'screen' }}
      padding="smallPlus"
      display={{ print: 'none' }}
      background="surface"
      borderBottomWidth={{ base: 'thin', desktop: 'none' }}
      borderInlineEndWidth={{ desktop: 'thin' }}
    >
      <Heading as="p" size="mediumPlus" display="flex" alignItems="center" gap="small" padding="small">
        <Box color="accent" render={<Hexagon size={20} fill="currentColor" />} />
        Storefront
      </Heading>
      <Stack
        as="nav"
        aria-label="Sections"
        direction={{ base: 'row', desktop: 'column' }}
        spacing="xxsmall"
        order={{ base: 1, desktop: 0 }}
        width="full"
        flexGrow={1}
        overflowX="auto"
      >
        {sections.map(([target, label, Icon]) => (
          <NavLink
            key={target}
            href={target}
            aria-current={target === current && 'page'}
            onClick={() => setCurrent(target)}
          >
            <Box display={{ base: 'none', tablet: 'block' }} render={<Icon size={16} />} />
            {label}
          </NavLink>
        ))}
      </Stack>
      <NavLink href={href('/')}>
        <ArrowLeft size={16} />
        Back to Sheer
      </NavLink>
    </Flex>
  );
}
