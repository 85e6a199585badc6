import { Button } from 'sheer-ui';
import { Dialog } from 'sheer-ui/dialog';
import {
  Menu,
  MenuButton,
  MenuGroup,
  MenuGroupLabel,
  MenuItem,
  MenuItemCheckbox,
  MenuItemRadio,
  MenuProvider,
  MenuSeparator,
} from 'sheer-ui/menu';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { active, shiftTab, twoFrames, walk } from '../../support/keys.js';
import { css } from '../../support/page.js';
import { byId, render } from '../../support/render.js';
import { canPointAt, isGone, isShown, named, staysOpen } from '../popups.js';

const Actions = ({ onRename, provider = {}, subProvider = provider, ...props }) => (
  <MenuProvider {...provider}>
    <MenuButton id="opener" as={Button}>
      Actions
    </MenuButton>
    <Menu id="popup" {...props}>
      <MenuItem onClick={onRename}>Rename</MenuItem>
      <MenuItem disabled>Archive</MenuItem>
      <MenuSeparator />
      <MenuProvider {...subProvider}>
        <MenuItem render={<MenuButton />}>Share</MenuItem>
        <Menu id="submenu" portal={props.portal}>
          <MenuItem as="a" href="#mail">
            Mail
          </MenuItem>
        </Menu>
      </MenuProvider>
    </Menu>
  </MenuProvider>
);

test('keys open it, move, enter a submenu, choose and return the focus', async () => {
  const onRename = vi.fn();
  render(<Actions onRename={onRename} />);
  await walk(
    'Tab: Actions',
    'ArrowDown: Rename',
    'ArrowDown: Share',
    'ArrowRight: Mail',
    'ArrowLeft: Share',
    'Home: Rename',
    's: Share',
    'Escape: Actions',
  );
  await expect.poll(() => byId('popup')).toBeNull();
  await walk('ArrowUp: Share', 'ArrowUp: Rename', 'Enter: Actions');
  expect(onRename).toHaveBeenCalledOnce();
});

const toShare = ['Tab: Actions', 'ArrowUp: Share'];
const left = (id) => byId(id).getBoundingClientRect().left;

describe('a submenu', () => {
  test.each([false, true])('shows beside its parent, and Escape closes it alone (portal: %s)', async (portal) => {
    const onClose = vi.fn();
    render(<Actions portal={portal} onClose={onClose} />);
    await walk(...toShare, 'ArrowRight: Mail');
    await isShown('submenu');
    expect([canPointAt(named('Rename')), await violations()]).toEqual([true, []]);
    await walk('Escape: Share');
    await isGone('submenu');
    expect(onClose).not.toHaveBeenCalled();
    await walk('Escape: Actions');
    expect(onClose).toHaveBeenCalledOnce();
  });

  test('keeps the focus from a pointer that rests on its opener', async () => {
    render(<Actions />);
    await walk(...toShare);
    // WebKit sends this when the layout changes under the pointer.
    const rest = () => named('Share').dispatchEvent(new MouseEvent('mousemove', { bubbles: true }));
    rest();
    await walk('ArrowRight: Mail');
    rest();
    await twoFrames();
    expect(active()).toBe('Mail');
  });

  test('is opened by an item with a sign, which is no native button', async () => {
    render(<Actions />);
    await walk(...toShare);
    const sign = (name) => getComputedStyle(named(name), '::after').content;
    expect([named('Share').localName, named('Share').getAttribute('type')]).toEqual(['div', null]);
    expect([sign('Share'), sign('Rename')]).toEqual(['""', 'none']);
  });

  test.each([
    ['the page', 'rtl', {}],
    ['the page, through a portal', 'rtl', { portal: true }],
    ['its providers', undefined, { provider: { rtl: true } }],
    ['the outer provider', undefined, { provider: { rtl: true }, subProvider: {} }],
  ])('opens to the left when right to left is set by %s', async (_, dir, props) => {
    render(
      <div dir={dir} style={{ paddingInline: 450 }}>
        <Actions {...props} />
      </div>,
    );
    await walk(...toShare, 'ArrowRight: Share', 'ArrowLeft: Mail');
    await isShown('submenu');
    expect([css(byId('submenu'), 'direction'), left('submenu') < left('popup')]).toEqual(['rtl', true]);
    await walk('ArrowRight: Share', 'Escape: Actions');
    await isGone('popup');
    await walk('ArrowUp: Share', 'ArrowLeft: Mail');
  });

  test('keeps a placement that it was given', async () => {
    render(
      <div dir="rtl">
        <Actions subProvider={{ placement: 'right-start' }} />
      </div>,
    );
    await walk(...toShare, 'ArrowRight: Mail');
  });

  test("is not made of a menu in a dialog below another menu's provider", async () => {
    render(
      <MenuProvider>
        <Dialog open aria-label="Settings">
          <Actions />
        </Dialog>
      </MenuProvider>,
    );
    await expect.poll(active).toBe('Actions');
    expect(byId('opener').role).toBeNull();
    await walk('ArrowDown: Rename');
  });
});

describe('Tab', () => {
  test.each([{}, { portal: true }, { modal: true }])('closes every menu, in either direction: %j', async (props) => {
    render(
      <>
        <Actions {...props} />
        <button>after</button>
      </>,
    );
    await walk(...toShare, 'ArrowRight: Mail', `${shiftTab}: Actions`);
    await isGone('popup');
    await walk('ArrowUp: Share', 'ArrowRight: Mail', 'Tab: after');
    await isGone('popup');
  });

  test('still reaches a field inside the menu', async () => {
    render(
      <MenuProvider>
        <MenuButton>Labels</MenuButton>
        <Menu id="popup">
          <MenuItem>Urgent</MenuItem>
          <input aria-label="New label" />
        </Menu>
      </MenuProvider>,
    );
    await walk('Tab: Labels', 'Enter: Urgent', 'Tab: New label');
    await staysOpen('popup');
  });
});

test('the keys still work once the active item has been removed', async () => {
  const menuOf = (...names) => (
    <MenuProvider>
      <MenuButton>Files</MenuButton>
      <Menu id="popup">
        {names.map((name) => (
          <MenuItem key={name}>{name}</MenuItem>
        ))}
      </Menu>
    </MenuProvider>
  );
  const view = render(menuOf('a', 'b', 'c'));
  await walk('Tab: Files', 'Enter: a', 'ArrowDown: b');
  view.rerender(menuOf('a', 'c'));
  await expect.poll(() => document.activeElement).toBe(byId('popup'));
  await walk('ArrowDown: a', 'Escape: Files');
});

test('checkboxes and radios keep the menu open, and their values once it has closed', async () => {
  const setValues = vi.fn();
  render(
    <MenuProvider setValues={setValues}>
      <MenuButton>View</MenuButton>
      <Menu id="popup">
        <MenuItemCheckbox name="grid" defaultChecked>
          Grid
        </MenuItemCheckbox>
        <MenuGroup>
          <MenuGroupLabel>Size</MenuGroupLabel>
          <MenuItemRadio name="size" value="small" defaultChecked>
            Small
          </MenuItemRadio>
          <MenuItemRadio name="size" value="large">
            Large
          </MenuItemRadio>
        </MenuGroup>
      </Menu>
    </MenuProvider>,
  );
  const signs = () =>
    ['Grid', 'Small', 'Large'].filter((name) => getComputedStyle(named(name), '::after').visibility === 'visible');
  await walk('Tab: View', 'Enter: Grid');
  await expect.element(page.getByRole('group', { name: 'Size' })).toBeVisible();
  await expect.poll(signs).toEqual(['Grid', 'Small']);
  await walk('{ }: Grid', 'ArrowDown: Small', 'ArrowDown: Large', 'Enter: Large', 'Escape: View');
  await isGone('popup');
  await userEvent.click(named('View'));
  await isShown('popup');
  expect([signs(), setValues.mock.lastCall]).toEqual([['Large'], [{ grid: false, size: 'large' }]]);
});

test.each([
  { color: 'critical' },
  { color: '[#900]' },
  { background: 'criticalSubtle' },
  { background: 'critical', color: 'onCritical' },
])('an active item with %j can be read', async (props) => {
  render(
    <MenuProvider>
      <MenuButton>File</MenuButton>
      <Menu id="popup">
        <MenuItem {...props}>Delete</MenuItem>
      </Menu>
    </MenuProvider>,
  );
  await walk('Tab: File', 'Enter: Delete');
  await isShown('popup');
  expect(await violations()).toEqual([]);
});

test("a submenu's defaultValues fill in its parent's values, and do not undo a choice", async () => {
  const setValues = vi.fn();
  render(
    <MenuProvider defaultValues={{ side: 'both' }} setValues={setValues}>
      <MenuButton>Paper</MenuButton>
      <Menu id="popup">
        <MenuProvider defaultValues={{ size: 'A4', side: 'one' }}>
          <MenuItem render={<MenuButton />}>Size</MenuItem>
          <Menu>
            {['A4', 'A5'].map((size) => (
              <MenuItemRadio key={size} name="size" value={size} hideOnClick>
                {size}
              </MenuItemRadio>
            ))}
          </Menu>
        </MenuProvider>
      </Menu>
    </MenuProvider>,
  );
  const checked = () => document.querySelector('[aria-checked=true]')?.textContent;
  await walk('Tab: Paper', 'Enter: Size', 'ArrowRight: A4');
  expect(checked()).toBe('A4');
  await walk('ArrowDown: A5', 'Enter: Paper');
  await isGone('popup');
  await walk('Enter: Size', 'ArrowRight: A4');
  expect([checked(), setValues.mock.lastCall]).toEqual(['A5', [{ side: 'both', size: 'A5' }]]);
});
