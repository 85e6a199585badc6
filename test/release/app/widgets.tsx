import { Button, Inline } from 'sheer-ui';
import { Combobox, ComboboxEmpty, ComboboxLabel, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import { Menu, MenuButton, MenuItem, MenuProvider, MenuSeparator } from 'sheer-ui/menu';
import { Toolbar, ToolbarItem, ToolbarSeparator } from 'sheer-ui/toolbar';

export const Tools = ({ onAction }: { onAction: (action: string) => void }) => (
  <Toolbar aria-label="Editor" render={<Inline spacing="small" />}>
    <ToolbarItem as={Button} variant="soft" onClick={() => onAction('publish')}>
      Publish
    </ToolbarItem>
    <ToolbarSeparator />
    <MenuProvider placement="bottom-start">
      <ToolbarItem render={<MenuButton />}>Insert</ToolbarItem>
      <Menu portal>
        <MenuItem onClick={() => onAction('image')}>Image</MenuItem>
        <MenuSeparator />
        <MenuItem as="a" href="#help" hideOnClick={false}>
          Help
        </MenuItem>
      </Menu>
    </MenuProvider>
  </Toolbar>
);

export const City = () => (
  <ComboboxProvider values={['Kraków', 'Lagos', 'São Paulo']}>
    <ComboboxLabel>City</ComboboxLabel>
    <Combobox id="city" name="city" />
    <ComboboxPopover>
      <ComboboxEmpty>No city matches</ComboboxEmpty>
    </ComboboxPopover>
  </ComboboxProvider>
);
