import { ArrowLeft, ChartColumn, Gauge, Hexagon, Rocket } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Box, Flex, Heading, Stack } from 'sheer-ui';
import { href } from '../links.js';
import { Caption, NavLink } from './parts.js';

const sections = [
  ['#main', 'Overview', ChartColumn],
  ['#deployments', 'Deployments', Rocket],
  ['#usage', 'Usage', Gauge],
] as const;

const designs = { '/dashboard/': 'Default', '/dashboard/poster/': 'Poster' };

export function Sidebar({ path }: { path: string }): ReactNode {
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
        <Box color="accentText" render={<Hexagon size={20} fill="currentColor" />} />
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
      <Stack
        as="nav"
        aria-label="Design"
        direction={{ base: 'row', desktop: 'column' }}
        align={{ base: 'center', desktop: 'stretch' }}
        spacing="xsmall"
        order={{ base: 2, desktop: 0 }}
        width="full"
      >
        <Caption paddingInline={{ base: 'small', tablet: 'smallPlus' }}>Same JSX, two configs</Caption>
        <Flex gap="xxsmall">
          {Object.entries(designs).map(([target, name]) => (
            <NavLink
              key={target}
              href={href(target)}
              aria-current={target === path && 'page'}
              flex={1}
              justifyContent="center"
            >
              {name}
            </NavLink>
          ))}
        </Flex>
      </Stack>
      <NavLink href={href('/')}>
        <ArrowLeft size={16} />
        Back to Sheer
      </NavLink>
    </Flex>
  );
}
