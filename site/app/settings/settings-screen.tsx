// This folder needs only React and Sheer. The Next.js test runs it as it is, with this file as a Server Component.
import type { ReactNode } from 'react';
import { Box, Card, Disclosure, Heading, Stack, Table, Text } from 'sheer-ui';
import { Tab, TabList, TabPanel, TabProvider } from 'sheer-ui/tabs';
import { EraseInvoices } from './erase-invoices.js';
import { SettingsForm, type SaveSettings } from './settings-form.js';

const usage = [
  ['Invoices a month', '6', '50'],
  ['Clients', '4', '20'],
  ['Storage', '120 MB', '2 GB'],
];

const questions = {
  'What happens at a limit?': 'Drafts still save, and can be sent when the next month begins.',
  'Can I change my plan?': 'At any time. The price changes from the next bill.',
};

function Plan(): ReactNode {
  return (
    <>
      <Card padding="none">
        <Table>
          <caption>Starter plan</caption>
          <thead>
            <tr>
              <th scope="col">Resource</th>
              <Box as="th" scope="col" textAlign="end">
                Used
              </Box>
              <Box as="th" scope="col" textAlign="end">
                Limit
              </Box>
            </tr>
          </thead>
          <tbody>
            {usage.map(([resource, used, limit]) => (
              <tr key={resource}>
                <th scope="row">{resource}</th>
                <Box as="td" textAlign="end">
                  {used}
                </Box>
                <Box as="td" textAlign="end">
                  {limit}
                </Box>
              </tr>
            ))}
          </tbody>
        </Table>
      </Card>
      {Object.entries(questions).map(([question, answer]) => (
        <Card key={question} as={Disclosure} name="questions" summary={question} paddingBlock="small" fontSize="small">
          <Text size="small" color="textMuted">
            {answer}
          </Text>
        </Card>
      ))}
    </>
  );
}

export function SettingsScreen({ save, erase }: { save: SaveSettings; erase: () => Promise<void> }): ReactNode {
  return (
    <Stack
      as="main"
      id="main"
      spacing={['xxsmall', 'medium', 'large']}
      maxWidth="[56rem]"
      padding={{ base: 'medium', tablet: 'xlarge' }}
    >
      <Heading level={1} size="xlarge">
        Settings
      </Heading>
      <Text size="small" color="textMuted">
        How your invoices are written and sent
      </Text>
      <TabProvider defaultSelectedId="workspace">
        <TabList aria-label="Settings">
          <Tab id="workspace">Workspace</Tab>
          <Tab id="plan">Plan</Tab>
        </TabList>
        <TabPanel tabId="workspace" render={<Stack spacing="large" />}>
          <SettingsForm save={save} />
          <EraseInvoices erase={erase} />
        </TabPanel>
        <TabPanel tabId="plan" render={<Stack spacing={['large', 'small']} />}>
          <Plan />
        </TabPanel>
      </TabProvider>
    </Stack>
  );
}
