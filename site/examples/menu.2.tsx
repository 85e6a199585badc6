// Checkboxes, and a group of radios. The provider holds their values.
import {
  Menu,
  MenuButton,
  MenuGroup,
  MenuGroupLabel,
  MenuItemCheckbox,
  MenuItemRadio,
  MenuProvider,
  MenuSeparator,
} from 'sheer-ui/menu';

export default function Example() {
  return (
    <MenuProvider defaultValues={{ paid: true, sort: 'date' }}>
      <MenuButton>View</MenuButton>
      <Menu>
        <MenuItemCheckbox name="paid">Paid invoices</MenuItemCheckbox>
        <MenuItemCheckbox name="drafts">Drafts</MenuItemCheckbox>
        <MenuSeparator />
        <MenuGroup>
          <MenuGroupLabel>Sort by</MenuGroupLabel>
          <MenuItemRadio name="sort" value="date">
            Date
          </MenuItemRadio>
          <MenuItemRadio name="sort" value="amount">
            Amount
          </MenuItemRadio>
        </MenuGroup>
      </Menu>
    </MenuProvider>
  );
}
