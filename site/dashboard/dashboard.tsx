// A dense product screen, with no `style` prop and no CSS of its own.
import { Rocket } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, Card, Flex, Grid, Heading, Input, Stack, Text } from 'sheer-ui';
import { Toolbar, ToolbarItem } from 'sheer-ui/toolbar';
import { deployments as samples, type Deployment, type Status } from './data.js';
import { Deployments } from './deployments.js';
import { Figures } from './figures.js';
import { Sidebar } from './sidebar.js';
import { Usage } from './usage.js';

const filters: readonly (Status | 'All')[] = ['All', 'Ready', 'Building', 'Failed'];

function Dashboard(): ReactNode {
  const [deployments, setDeployments] = useState(samples);
  const [filter, setFilter] = useState<Status | 'All'>('All');
  const [search, setSearch] = useState('');

  const without = (gone: Deployment): Deployment[] => deployments.filter(({ id }) => id !== gone.id);
  const rebuild = (deployment: Deployment): void =>
    setDeployments([{ ...deployment, status: 'Building', age: '1 s' }, ...without(deployment)]);
  const shown = deployments.filter(
    ({ status, title }) =>
      (filter === 'All' || status === filter) && title.toLowerCase().includes(search.toLowerCase()),
  );

  return (
    <Grid columns={{ base: 1, desktop: '[14rem minmax(0, 1fr)]' }} alignContent="start" minHeight="screen">
      <Sidebar />
      <Grid
        as="main"
        id="main"
        columns={{ base: 1, wide: '[minmax(0, 1fr) 18rem]' }}
        align="start"
        alignContent="start"
        gap={{ base: 'smallPlus', tablet: 'medium' }}
        padding={{ base: 'smallPlus', tablet: 'large' }}
      >
        <Flex align="center" justify="space-between" gap="medium" gridColumn="full" paddingBlock="xsmall">
          <Stack>
            <Heading level={1} size="large">
              Overview
            </Heading>
            <Text size="small" color="textMuted">
              Sample data
            </Text>
          </Stack>
          <Button
            icon={<Rocket size={16} />}
            scale={{ active: 0.95 }}
            transition="all"
            onClick={() => rebuild(samples[1]!)}
          >
            Deploy
          </Button>
        </Flex>
        <Figures />
        <Card padding="none" boxShadow="small" scrollMarginTop="medium" asChild>
          <Stack as="section" id="deployments" aria-labelledby="deployments-title" dividers>
            <Flex wrap align="center" gap="smallPlus" paddingBlock="smallPlus" paddingInline="medium">
              <Heading id="deployments-title" size="medium" marginInlineEnd="auto">
                Deployments
              </Heading>
              <Toolbar
                aria-label="Status"
                padding="xxsmall"
                gap="none"
                borderRadius="medium"
                borderColor="transparent"
                background="surfaceMuted"
                width={{ base: 'full', tablet: 'auto' }}
              >
                {filters.map((name) => (
                  <ToolbarItem
                    key={name}
                    aria-pressed={name === filter}
                    onClick={() => setFilter(name)}
                    flexGrow={1}
                    minHeight="24"
                    paddingBlock="xxsmall"
                    paddingInline={{ base: 'small', tablet: 'smallPlus' }}
                    color={{ base: 'textMuted', hover: 'text', selected: 'text' }}
                    background={{ selected: 'surface' }}
                    boxShadow={{ selected: 'small' }}
                  >
                    {name}
                  </ToolbarItem>
                ))}
              </Toolbar>
              <Input
                type="search"
                size="small"
                aria-label="Search deployments"
                placeholder="Search"
                width={{ base: 'full', tablet: 'xsmall' }}
                value={search}
                onChange={(event) => setSearch(event.target.value)}
              />
            </Flex>
            <Deployments deployments={shown} onRebuild={rebuild} onDelete={(gone) => setDeployments(without(gone))} />
          </Stack>
        </Card>
        <Usage />
      </Grid>
    </Grid>
  );
}

export function dashboardPage(): ReactNode {
  return <Dashboard />;
}
