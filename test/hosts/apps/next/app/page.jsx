import NextLink from 'next/link';
import { Button, Card, Grid, Heading, Stack, Text } from 'sheer-ui';
import { Combobox, ComboboxEmpty, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { Toolbar, ToolbarItem } from 'sheer-ui/toolbar';
import { ClientCard, ClientStack } from './client.jsx';

export const dynamic = 'force-dynamic';

async function Slow({ as = 'p', id, empty }) {
  await new Promise((resolve) => setTimeout(resolve, 50));
  return empty ? null : (
    <Text as={as} id={id} className="own">
      {id}
    </Text>
  );
}

export default function Page() {
  return (
    <Grid as="main" gap="large">
      <Card asChild>
        <Stack id="server" spacing={['xsmall', 'medium']}>
          <Heading>Server</Heading>
          <Slow empty />
          <Button asChild>
            <NextLink href="/" prefetch={false}>
              Home
            </NextLink>
          </Button>
        </Stack>
      </Card>
      <ClientStack id="client" spacing={['xsmall', 'medium', 'xlarge']}>
        <Text>first</Text>
        <Slow id="second" />
        <Slow empty />
        <Text>last</Text>
      </ClientStack>
      <ClientCard asChild>
        <Slow id="slotted" />
      </ClientCard>
      <ClientCard render={<Slow id="rendered" />} />
      <Toolbar aria-label="Tools">
        <ToolbarItem render={<Button />}>Bold</ToolbarItem>
        <ToolbarItem render={<Slow as="button" id="item" />} />
      </Toolbar>
      <MenuProvider>
        <MenuButton render={<Slow as="button" id="opener" />} />
        <Menu>
          <MenuItem render={<Slow id="entry" />} />
        </Menu>
      </MenuProvider>
      <ComboboxProvider values={['Apple', 'Fig']}>
        <Combobox aria-label="Fruit" />
        <ComboboxPopover>
          <ComboboxEmpty>None</ComboboxEmpty>
        </ComboboxPopover>
      </ComboboxProvider>
    </Grid>
  );
}
