import { Bold, ChevronDown, Italic, Star } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Badge, Button, Card, Field, Inline, Stack, Text } from 'sheer-ui';
import { Combobox, ComboboxEmpty, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import {
  Dialog,
  DialogDescription,
  DialogDisclosure,
  DialogDismiss,
  DialogHeading,
  DialogProvider,
} from 'sheer-ui/dialog';
import { Menu, MenuButton, MenuItem, MenuItemCheckbox, MenuProvider, MenuSeparator } from 'sheer-ui/menu';
import { Popover, PopoverDisclosure, PopoverDismiss, PopoverHeading, PopoverProvider } from 'sheer-ui/popover';
import { SelectButton, SelectItem, SelectPopover, SelectProvider } from 'sheer-ui/select';
import { Tab, TabList, TabPanel, TabProvider } from 'sheer-ui/tabs';
import { Toggle } from 'sheer-ui/toggle';
import { Toolbar, ToolbarInput, ToolbarItem, ToolbarSeparator } from 'sheer-ui/toolbar';
import { Tooltip, TooltipAnchor, TooltipProvider } from 'sheer-ui/tooltip';

const cities = ['Bogotá', 'Kraków', 'Lagos', 'Montréal', 'Osaka'];

function Popups(): ReactNode {
  return (
    <Inline spacing="small">
      <MenuProvider defaultValues={{ paid: true }}>
        <MenuButton>
          Menu <ChevronDown size={16} />
        </MenuButton>
        <Menu>
          <MenuItem>Rename</MenuItem>
          <MenuItem disabled>Archive</MenuItem>
          <MenuSeparator />
          <MenuItemCheckbox name="paid">Paid</MenuItemCheckbox>
        </Menu>
      </MenuProvider>
      <PopoverProvider>
        <PopoverDisclosure>Popover</PopoverDisclosure>
        <Popover as={Stack} spacing={['xsmall', 'medium']}>
          <PopoverHeading>Share this invoice</PopoverHeading>
          <Text size="small" color="textMuted">
            Anyone with the link can read it.
          </Text>
          <PopoverDismiss as={Button}>Share</PopoverDismiss>
          <PopoverDismiss />
        </Popover>
      </PopoverProvider>
      <DialogProvider>
        <DialogDisclosure>Dialog</DialogDisclosure>
        <Dialog as={Stack} spacing={['small', 'large']}>
          <DialogHeading>Send this invoice?</DialogHeading>
          <DialogDescription>It cannot be changed afterwards.</DialogDescription>
          <Inline spacing="small" justify="end">
            <DialogDismiss>Cancel</DialogDismiss>
            <DialogDismiss as={Button}>Send</DialogDismiss>
          </Inline>
          <DialogDismiss />
        </Dialog>
      </DialogProvider>
      <TooltipProvider>
        <TooltipAnchor as={Button} variant="outline" tone="neutral">
          Tooltip
        </TooltipAnchor>
        <Tooltip>Due in thirty days</Tooltip>
      </TooltipProvider>
    </Inline>
  );
}

export function Widgets(): ReactNode {
  const [bold, setBold] = useState(true);
  const [italic, setItalic] = useState(false);
  return (
    <>
      <TabProvider>
        <TabList aria-label="Invoice">
          <Tab>Details</Tab>
          <Tab>
            Payments <Badge size="small">2</Badge>
          </Tab>
          <Tab disabled>History</Tab>
        </TabList>
        <TabPanel fontSize="small">Brand refresh, due on 14 March.</TabPanel>
        <TabPanel fontSize="small">$4,200 in January, and $4,200 in February.</TabPanel>
        <TabPanel fontSize="small">Nothing yet.</TabPanel>
      </TabProvider>
      <Toolbar aria-label="Editor">
        <ToolbarItem aria-label="Bold" aria-pressed={bold} onClick={() => setBold(!bold)}>
          <Bold size={16} />
        </ToolbarItem>
        <ToolbarItem aria-label="Italic" aria-pressed={italic} onClick={() => setItalic(!italic)}>
          <Italic size={16} />
        </ToolbarItem>
        <ToolbarSeparator />
        <ToolbarInput type="search" aria-label="Find" placeholder="Find" flexGrow={1} width="64" />
        <ToolbarItem as={Button}>Save</ToolbarItem>
      </Toolbar>
      <Inline spacing="small" align="center">
        <Toggle defaultChecked icon={<Star size={16} />}>
          Starred
        </Toggle>
        <Toggle>Unread</Toggle>
        <Toggle defaultChecked as={Card} paddingBlock="small" fontSize="small">
          On a card
        </Toggle>
      </Inline>
      <Field label="City">
        <ComboboxProvider values={cities}>
          <Combobox placeholder="Type to search" />
          <ComboboxPopover aria-label="Cities">
            <ComboboxEmpty>No city matches</ComboboxEmpty>
          </ComboboxPopover>
        </ComboboxProvider>
      </Field>
      <Field label="Office">
        <SelectProvider defaultValue="Lagos">
          <SelectButton />
          <SelectPopover>
            {cities.map((city) => (
              <SelectItem key={city} value={city} />
            ))}
          </SelectPopover>
        </SelectProvider>
      </Field>
      <Popups />
    </>
  );
}
