// A context menu opens at a right click, a long press or the menu key.
import { Card } from 'sheer-ui';
import { ContextMenuTrigger, Menu, MenuItem, MenuProvider } from 'sheer-ui/menu';

export default function Example() {
  return (
    <MenuProvider>
      <ContextMenuTrigger as={Card} padding="xlarge" textAlign="center">
        Right-click here
      </ContextMenuTrigger>
      <Menu aria-label="File">
        <MenuItem>Rename</MenuItem>
        <MenuItem>Duplicate</MenuItem>
      </Menu>
    </MenuProvider>
  );
}
