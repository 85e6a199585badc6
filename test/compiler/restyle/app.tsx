import { Badge, Button, Card, Field, Heading, Input, Text } from 'sheer-ui';
import { MenuButton, MenuItem, MenuItemRadio, MenuProvider, Menu } from 'sheer-ui/menu';
import { Tab, TabList, TabProvider } from 'sheer-ui/tabs';

export const Controls = () => (
  <>
    <Button id="plain">a</Button>
    <Button id="solid" variant="solid">
      a
    </Button>
    <Button id="soft" variant="soft" size="large">
      a
    </Button>
    <Button id="link" variant="link">
      a
    </Button>
    <Button id="own" borderRadius="small" boxShadow="none">
      a
    </Button>
    <Button id="icon" icon={<i />} aria-label="a" />
    <Button id="off" disabled>
      a
    </Button>
    <Badge id="dot" variant="dot" />
    <Card id="card" asChild>
      <Button>a</Button>
    </Card>
    <Field label="a">
      <Input id="valid" />
    </Field>
    <Input id="invalid" aria-invalid />
    <Heading>
      <Text id="inner" as="span" />
    </Heading>
    <Text id="outer" />
    <Text id="ring" tabIndex={0} outline={{ focus: 'ring' }} />
  </>
);

// With no script, the active item is marked by hand.
export const Widgets = () => (
  <>
    <MenuProvider defaultOpen>
      <Menu unmountOnHide={false}>
        <MenuItem id="resting">a</MenuItem>
        <MenuItem id="delete" color={{ highlighted: 'critical' }} />
        <MenuItem id="active" color="critical">
          <Text id="hint" color="textMuted" />
        </MenuItem>
        <MenuItemRadio id="radio" name="a" value="a" />
        <MenuProvider>
          <MenuItem id="opener" render={<MenuButton />} />
        </MenuProvider>
      </Menu>
    </MenuProvider>
    <TabProvider defaultSelectedId="first">
      <TabList>
        <Tab id="first">a</Tab>
        <Tab id="second">b</Tab>
      </TabList>
    </TabProvider>
  </>
);
