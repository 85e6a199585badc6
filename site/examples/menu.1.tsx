// Actions, a link and a submenu. A closed menu renders nothing.
import { ChevronDown } from 'lucide-react';
import { Menu, MenuButton, MenuItem, MenuProvider, MenuSeparator } from 'sheer-ui/menu';

export default function Example() {
  return (
    <MenuProvider>
      <MenuButton>
        Actions <ChevronDown size={16} />
      </MenuButton>
      <Menu>
        <MenuItem>Rename</MenuItem>
        <MenuItem disabled>Archive</MenuItem>
        <MenuProvider>
          <MenuItem render={<MenuButton />}>Share</MenuItem>
          <Menu>
            <MenuItem>Copy the link</MenuItem>
          </Menu>
        </MenuProvider>
        <MenuSeparator />
        <MenuItem as="a" href="#help">
          Help
        </MenuItem>
      </Menu>
    </MenuProvider>
  );
}
