import { useReducer, type ReactNode } from 'react';
import { Button, Field, Input, Select, Stack, Switch, Text } from 'sheer-ui';
import { Tab, TabList, TabPanel, TabProvider } from 'sheer-ui/tabs';
import type { Shop } from '../shop.js';
import { formReducer, initialForm } from '../state/form.js';
import { Avatar } from '../ui/avatar.js';
import { Muted, Panel, Row } from '../ui/primitives.js';

const fields = [
  { name: 'name', label: 'Shop name', hint: 'Customers see it on receipts.' },
  { name: 'sender', label: 'Sender', hint: 'Replies go to this address.' },
];

function General({ shop }: { shop: Shop }): ReactNode {
  const [form, dispatch] = useReducer(formReducer, { name: shop.name, sender: 'shop@example.com' }, initialForm);
  return (
    <Stack as="form" spacing="medium" maxWidth="large" action={() => dispatch({ type: 'save' })}>
      {fields.map(({ name, label, hint }) => (
        <Field key={name} label={label} description={form.active === name && hint} error={form.invalid[name]}>
          <Input
            name={name}
            value={form.values[name]}
            onFocus={() => dispatch({ type: 'focus', name })}
            onChange={({ target }) => dispatch({ type: 'change', name, value: target.value })}
          />
        </Field>
      ))}
      <Field label="Send a weekly report">
        <Switch name="report" />
      </Field>
      <Button type="submit" alignSelf="start" disabled={form.disabled}>
        Save
      </Button>
    </Stack>
  );
}

function Team({ members }: Pick<Shop, 'members'>): ReactNode {
  return (
    <Stack as="ul" spacing="medium" dividers>
      {members.map(({ name, email, role, color }) => (
        <Row key={email} gap="medium" render={<li />}>
          <Avatar name={name} color={color} />
          <Stack spacing="xxsmall" flexGrow={1} minWidth={0}>
            <Text fontWeight="medium">{name}</Text>
            <Muted truncate>{email}</Muted>
          </Stack>
          <Select aria-label={`Role of ${name}`} size="small" width="128" defaultValue={role}>
            <option>Owner</option>
            <option>Support</option>
          </Select>
        </Row>
      ))}
    </Stack>
  );
}

export function ShopSettings({ shop }: { shop: Shop }): ReactNode {
  return (
    <Panel title={shop.name}>
      <TabProvider defaultSelectedId="general">
        <TabList aria-label="Settings">
          <Tab id="general">General</Tab>
          <Tab id="team">Team</Tab>
        </TabList>
        <TabPanel tabId="general">
          <General shop={shop} />
        </TabPanel>
        <TabPanel tabId="team">
          <Team members={shop.members} />
        </TabPanel>
      </TabProvider>
    </Panel>
  );
}
