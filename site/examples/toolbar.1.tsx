// A toggle, a menu button, a text field and a Button: one element each.
import { ChevronDown } from 'lucide-react';
import { useState } from 'react';
import { Button } from 'sheer-ui';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { Toolbar, ToolbarInput, ToolbarItem, ToolbarSeparator } from 'sheer-ui/toolbar';

export default function Example() {
  const [bold, setBold] = useState(true);
  return (
    <Toolbar aria-label="Editor">
      <ToolbarItem aria-pressed={bold} onClick={() => setBold(!bold)}>
        Bold
      </ToolbarItem>
      <MenuProvider>
        <ToolbarItem render={<MenuButton />}>
          Insert <ChevronDown size={16} />
        </ToolbarItem>
        <Menu>
          <MenuItem>Image</MenuItem>
          <MenuItem>Table</MenuItem>
        </Menu>
      </MenuProvider>
      <ToolbarSeparator />
      <ToolbarInput type="search" aria-label="Find" placeholder="Find" />
      <ToolbarItem as={Button} marginInlineStart="auto">
        Publish
      </ToolbarItem>
    </Toolbar>
  );
}
