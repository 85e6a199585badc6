import { Rocket, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Alert, Button, Code, Grid } from 'sheer-ui';
import { Tab, TabList, TabPanel, TabProvider } from 'sheer-ui/tabs';
import { toast } from 'sheer-ui/toast';
import { deployments as samples, type Deployment } from './data.js';
import { Deployments } from './deployments.js';
import { Panel } from './parts.js';
import { ScreenHeader } from './screen-header.js';
import { Usage } from './usage.js';

const filters = ['All', 'Ready', 'Building', 'Failed'];

export function DeploymentsScreen(): ReactNode {
  const [deployments, setDeployments] = useState(samples);
  const [filter, setFilter] = useState('All');

  const setStatus = (id: string, status: Deployment['status']): void =>
    setDeployments((all) => all.map((one) => (one.id === id ? { ...one, status, age: '1 s' } : one)));

  function rebuild({ id }: Deployment): void {
    setStatus(id, 'Building');
    const build = new Promise((resolve) => setTimeout(resolve, 2500)).then(() => setStatus(id, 'Ready'));
    void toast.promise(build, { id, loading: `Building ${id}`, success: `${id} is ready` });
  }

  const failed = deployments.find(({ status }) => status === 'Failed');
  return (
    <>
      <ScreenHeader title="Deployments" summary="Every push is built and gets an address.">
        <Button icon={<Rocket size={16} />} onClick={() => rebuild(samples[1]!)}>
          Deploy
        </Button>
      </ScreenHeader>
      {failed && (
        <Alert tone="critical" icon={<TriangleAlert />} title="A build has failed">
          The branch <Code>{failed.branch}</Code> did not pass its tests.
        </Alert>
      )}
      <Grid columns={{ base: 1, wide: '[minmax(0, 1fr) 18rem]' }} align="start" gap="medium">
        <Panel aria-label="Recent deployments" padding="none">
          <TabProvider selectedId={filter} setSelectedId={(id) => setFilter(id ?? 'All')}>
            <TabList aria-label="Status" paddingTop="xsmall" paddingInline={{ base: 'xsmall', tablet: 'small' }}>
              {filters.map((name) => (
                <Tab key={name} id={name}>
                  {name}
                </Tab>
              ))}
            </TabList>
            <TabPanel tabId={filter}>
              <Deployments
                deployments={deployments.filter(({ status }) => filter === 'All' || status === filter)}
                onRebuild={rebuild}
              />
            </TabPanel>
          </TabProvider>
        </Panel>
        <Usage />
      </Grid>
    </>
  );
}
