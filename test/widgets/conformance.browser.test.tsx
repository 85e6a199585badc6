import * as combobox from 'sheer-ui/combobox';
import * as menu from 'sheer-ui/menu';
import * as toolbar from 'sheer-ui/toolbar';
import { expect, test } from 'vitest';
import { conformance } from '../support/conformance.js';

const parts = { ...toolbar, ...menu, ...combobox };
const { Toolbar, ToolbarProvider, MenuProvider, Menu, ComboboxProvider, ComboboxList } = parts;

const suites = [
  [ToolbarProvider, { Toolbar: 'div' }],
  [Toolbar, { ToolbarItem: 'button', ToolbarInput: 'input', ToolbarRow: 'div', ToolbarSeparator: 'hr' }],
  [({ children }) => <MenuProvider open>{children}</MenuProvider>, { MenuButton: 'button', Menu: 'div' }],
  [
    ({ children }) => (
      <MenuProvider open>
        <Menu>{children}</Menu>
      </MenuProvider>
    ),
    { MenuItem: 'div', MenuSeparator: 'hr' },
  ],
  [
    ({ children }) => <ComboboxProvider open>{children}</ComboboxProvider>,
    { Combobox: 'input', ComboboxLabel: 'label', ComboboxPopover: 'div', ComboboxList: 'div' },
  ],
  [
    ({ children }) => (
      <ComboboxProvider>
        <ComboboxList>{children}</ComboboxList>
      </ComboboxProvider>
    ),
    { ComboboxItem: 'div', ComboboxGroup: 'div', ComboboxRow: 'div', ComboboxEmpty: 'div' },
  ],
];

test('every part joins the suite', () => {
  const names = Object.keys(parts).filter((name) => /^[A-Z]/.test(name) && !name.endsWith('Provider'));
  expect(suites.flatMap(([, tags]) => Object.keys(tags)).toSorted()).toEqual(names.toSorted());
});

for (const [Around, tags] of suites) {
  for (const [name, tag] of Object.entries(tags)) conformance(name, parts[name], { tag, Around });
}
