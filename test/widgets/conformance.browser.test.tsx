import * as combobox from 'sheer-ui/combobox';
import * as dialog from 'sheer-ui/dialog';
import * as menu from 'sheer-ui/menu';
import * as popover from 'sheer-ui/popover';
import * as select from 'sheer-ui/select';
import * as toast from 'sheer-ui/toast';
import * as toolbar from 'sheer-ui/toolbar';
import * as tooltip from 'sheer-ui/tooltip';
import { expect, test } from 'vitest';
import { conformance } from '../support/conformance.js';

const parts = { ...toolbar, ...menu, ...combobox, ...dialog, ...popover, ...tooltip, ...select, ...toast };
const { Toolbar, ToolbarProvider, MenuProvider, Menu, ComboboxProvider, ComboboxList } = parts;
const { DialogProvider, Dialog, PopoverProvider, Popover, TooltipProvider, Tooltip, SelectProvider, SelectPopover } =
  parts;

const suites = [
  [ToolbarProvider, { Toolbar: 'div' }],
  [Toolbar, { ToolbarItem: 'button', ToolbarInput: 'input', ToolbarRow: 'div', ToolbarSeparator: 'hr' }],
  [
    ({ children }) => <MenuProvider open>{children}</MenuProvider>,
    { MenuButton: 'button', Menu: 'div', ContextMenuTrigger: 'div' },
  ],
  [
    ({ children }) => (
      <MenuProvider open>
        <Menu>{children}</Menu>
      </MenuProvider>
    ),
    {
      MenuItem: 'div',
      MenuItemCheckbox: 'div',
      MenuItemRadio: 'div',
      MenuGroup: 'div',
      MenuGroupLabel: 'div',
      MenuSeparator: 'hr',
    },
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
  [
    ({ children }) => <DialogProvider open>{children}</DialogProvider>,
    { DialogDisclosure: 'button', Dialog: 'dialog', Drawer: 'dialog' },
  ],
  [
    ({ children }) => <Dialog open>{children}</Dialog>,
    { DialogHeading: 'h2', DialogDescription: 'p', DialogDismiss: 'button' },
  ],
  [
    ({ children }) => <PopoverProvider open>{children}</PopoverProvider>,
    { PopoverDisclosure: 'button', Popover: 'div' },
  ],
  [
    ({ children }) => (
      <PopoverProvider open>
        <Popover>{children}</Popover>
      </PopoverProvider>
    ),
    { PopoverHeading: 'h2', PopoverDismiss: 'button', PopoverArrow: 'span' },
  ],
  [({ children }) => <TooltipProvider open>{children}</TooltipProvider>, { TooltipAnchor: 'div', Tooltip: 'div' }],
  [
    ({ children }) => (
      <TooltipProvider open>
        <Tooltip>{children}</Tooltip>
      </TooltipProvider>
    ),
    { TooltipArrow: 'span' },
  ],
  [
    ({ children }) => <SelectProvider open>{children}</SelectProvider>,
    { SelectButton: 'button', SelectPopover: 'div' },
  ],
  [
    ({ children }) => (
      <SelectProvider open>
        <SelectPopover>{children}</SelectPopover>
      </SelectProvider>
    ),
    { SelectItem: 'div', SelectGroup: 'div', SelectGroupLabel: 'div' },
  ],
  [({ children }) => children, { Toaster: 'section' }],
];

test('every part joins the suite', () => {
  const names = Object.keys(parts).filter((name) => /^[A-Z]/.test(name) && !name.endsWith('Provider'));
  expect(suites.flatMap(([, tags]) => Object.keys(tags)).toSorted()).toEqual(names.toSorted());
});

for (const [Around, tags] of suites) {
  for (const [name, tag] of Object.entries(tags)) conformance(name, parts[name], { tag, Around });
}
