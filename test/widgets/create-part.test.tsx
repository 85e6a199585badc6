import { renderToString } from 'react-dom/server';
import { ComboboxItem, ComboboxList, ComboboxProvider } from 'sheer-ui/combobox';
import { Dialog, DialogHeading } from 'sheer-ui/dialog';
import { Menu, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { Popover } from 'sheer-ui/popover';
import { Toolbar, ToolbarItem } from 'sheer-ui/toolbar';
import { expect, test, vi } from 'vitest';
import { takeConsole } from '../support/clean-console.js';
import { render } from '../support/render.js';

const inList = (item) => (
  <ComboboxProvider>
    <ComboboxList>{item}</ComboboxList>
  </ComboboxProvider>
);
const inMenu = (item) => (
  <MenuProvider open>
    <Menu>{item}</Menu>
  </MenuProvider>
);
const inToolbar = (item) => <Toolbar>{item}</Toolbar>;

test.each([
  ['a ComboboxItem', (row) => inList(<ComboboxItem value="a" padding="small" render={row} />)],
  [
    'a ComboboxItem with conditions',
    (row) => inList(<ComboboxItem value="a" padding={{ tablet: 'small' }} render={row} />),
  ],
  ['a MenuItem', (row) => inMenu(<MenuItem padding={{ tablet: 'small' }} render={row} />)],
  ['a ToolbarItem', (row) => inToolbar(<ToolbarItem padding="small" render={row} />)],
])('%s that has not changed does not render again with its parent', async (_, tree) => {
  const row = vi.fn((props) => <div {...props} />);
  const view = render(tree(row));
  // Items tell the store of themselves a frame after they mount.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  view.rerender(tree(row));
  row.mockClear();
  view.rerender(tree(row));
  expect(row).not.toHaveBeenCalled();
});

test('a part follows a change of its element and of its style props', () => {
  const view = render(inList(<ComboboxItem id="item" padding="small" />));
  view.rerender(inList(<ComboboxItem id="item" as="a" padding="large" />));
  expect(view.container.querySelector('a#item')!.classList).toContain('sh-padding-large');
});

test("a dialog opens and closes in a simulated document, as in an app's own unit tests", async () => {
  const dialog = (open) => (
    <Dialog open={open}>
      <DialogHeading>Hello</DialogHeading>
    </Dialog>
  );
  const view = render(dialog(true));
  await expect.poll(() => document.querySelector('dialog[open]')?.textContent).toBe('Hello');
  view.rerender(dialog(false));
  await expect.poll(() => document.querySelector('dialog[open]')).toBeNull();
});

test('a Popover with no state names the fix', () => {
  expect(() => renderToString(<Popover />)).toThrow(/needs a PopoverProvider/);
});

test('with both render and asChild, render wins and the child is its content', () => {
  const { element } = render(
    <Toolbar>
      <ToolbarItem render={<section />} asChild>
        <b>Text</b>
      </ToolbarItem>
    </Toolbar>,
  );
  expect(element.querySelector('section>b')?.textContent).toBe('Text');
  expect(takeConsole().join()).toMatch(/render/);
});
