// The list, each tab and each panel are one element.
import { Badge, Text } from 'sheer-ui';
import { Tab, TabList, TabPanel, TabProvider } from 'sheer-ui/tabs';

export default function Example() {
  return (
    <TabProvider defaultSelectedId="details">
      <TabList aria-label="Invoice" marginBottom="medium">
        <Tab id="details">Details</Tab>
        <Tab id="payments">
          Payments <Badge size="small">2</Badge>
        </Tab>
      </TabList>
      <TabPanel tabId="details" render={<Text as="div" />}>
        Brand refresh, due on 14 March.
      </TabPanel>
      <TabPanel tabId="payments" render={<Text as="div" />}>
        $4,200 in January, and $4,200 in February.
      </TabPanel>
    </TabProvider>
  );
}
