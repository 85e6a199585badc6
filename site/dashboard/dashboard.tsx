// A dense product screen, with no `style` prop and no CSS of its own. The site shows it under two configs.
import { Rocket } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, Flex, Grid, Heading, Input, Stack } from 'sheer-ui';
import { Tab, TabList, TabPanel, TabProvider } from 'sheer-ui/tabs';
import { deployments as samples, type Deployment, type Status } from './data.js';
import { Deployments } from './deployments.js';
import { Figures } from './figures.js';
import { Caption, Panel } from './parts.js';
import { Sidebar } from './sidebar.js';
import { Usage } from './usage.js';
import { ViewMenu } from './view-menu.js';

const filters: readonly (Status | 'All')[] = ['All', 'Ready', 'Building', 'Failed'];

function Dashboard({ path }: { path: string }): ReactNode {
  const [period, setPeriod] = useState(12);
  const [deployments, setDeployments] = useState(samples);
  const [filter, setFilter] = useState('All');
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
      <Sidebar path={path} />
      <Grid
        as="main"
        id="main"
        columns={{ base: 1, wide: '[minmax(0, 1fr) 18rem]' }}
        align="start"
        alignContent="start"
        gap={{ base: 'smallPlus', tablet: 'medium' }}
        padding={{ base: 'smallPlus', tablet: 'large' }}
      >
        <Flex align="center" gap="small" gridColumn="full" paddingBlock="xsmall">
          <Stack marginInlineEnd="auto">
            <Heading level={1} size="large">
              Overview
            </Heading>
            <Caption size="small">Sample data</Caption>
          </Stack>
          <ViewMenu period={period} setPeriod={setPeriod} />
          <Button icon={<Rocket size={16} />} onClick={() => rebuild(samples[1]!)}>
            Deploy
          </Button>
        </Flex>
        <Figures period={period} />
        <Panel id="deployments" aria-labelledby="deployments-title" padding="none">
          <Flex wrap align="center" justify="space-between" gap="smallPlus" padding="medium" paddingBottom="small">
            <Heading id="deployments-title" size="medium">
              Deployments
            </Heading>
            <Input
              type="search"
              size="small"
              aria-label="Search deployments"
              placeholder="Search"
              width={{ base: 'full', tablet: 'small' }}
              value={search}
              onChange={(event) => setSearch(event.target.value)}
            />
          </Flex>
          <TabProvider selectedId={filter} setSelectedId={(id) => setFilter(id ?? 'All')}>
            <TabList aria-label="Status" paddingInline={{ base: 'xsmall', tablet: 'small' }}>
              {filters.map((name) => (
                <Tab key={name} id={name}>
                  {name}
                </Tab>
              ))}
            </TabList>
            <TabPanel tabId={filter}>
              <Deployments deployments={shown} onRebuild={rebuild} onDelete={(gone) => setDeployments(without(gone))} />
            </TabPanel>
          </TabProvider>
        </Panel>
        <Usage />
      </Grid>
    </Grid>
  );
}

export function dashboardPage(path: string): ReactNode {
  return <Dashboard path={path} />;
}
