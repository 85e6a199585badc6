import { ContextMenuTrigger, Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { active, twoFrames, walk } from '../../support/keys.js';
import { byId, render } from '../../support/render.js';
import { isGone, isShown, named, staysOpen } from '../popups.js';

const mark = (id, left, top) => <i id={id} style={{ position: 'absolute', left, top, width: 2, height: 2 }} />;

const Area = ({ onCopy, children, ...props }) => (
  <MenuProvider>
    <ContextMenuTrigger id="area" position="relative" width="[600px]" height="[300px]" {...props}>
      Area
      {mark('near', 100, 60)}
      {mark('far', 400, 200)}
      {children}
    </ContextMenuTrigger>
    <Menu id="menu" aria-label="Actions">
      <MenuItem onClick={onCopy}>Copy</MenuItem>
      <MenuItem>Paste</MenuItem>
    </Menu>
  </MenuProvider>
);

const rightClick = (id) => userEvent.click(byId(id), { button: 'right' });

/** Waits until the menu's top left corner is at an element's bottom left corner. */
async function opensAt(id) {
  await isShown('menu');
  const distance = () => {
    const [menu, place] = [byId('menu').getBoundingClientRect(), byId(id).getBoundingClientRect()];
    return Math.hypot(menu.left - place.left, menu.top - place.bottom);
  };
  await expect.poll(distance).toBeLessThan(6);
}

function touch(type, id, offset = 0) {
  const { x, y } = byId(id).getBoundingClientRect();
  const options = {
    bubbles: true,
    cancelable: true,
    pointerType: 'touch',
    isPrimary: true,
    clientX: x + offset,
    clientY: y,
  };
  return byId(id).dispatchEvent(new PointerEvent(type, options));
}

const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));

test('a right click opens it at the pointer and chooses nothing, another moves it, and a left click closes it', async () => {
  const onCopy = vi.fn();
  render(<Area onCopy={onCopy} />);
  await rightClick('near');
  await opensAt('near');
  expect(await violations()).toEqual([]);
  await rightClick('far');
  await opensAt('far');
  await staysOpen('menu');
  await walk('ArrowDown: Copy');
  await userEvent.click(byId('near'));
  await isGone('menu');
  expect(onCopy).not.toHaveBeenCalled();
});

test.each([
  ['ContextMenu', false],
  ['F10', true],
])('the key %s opens it under the focus, which Escape returns', async (key, shiftKey) => {
  render(
    <Area>
      <button id="file">File</button>
    </Area>,
  );
  byId('file').focus();
  // Not every driver can press the menu key.
  byId('file').dispatchEvent(new KeyboardEvent('keydown', { key, shiftKey, bubbles: true, cancelable: true }));
  await opensAt('file');
  await expect.poll(active).toBe('Copy');
  const isAllowed = named('Copy').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
  expect(isAllowed).toBe(false);
  await walk('ArrowDown: Paste', 'Escape: File');
});

test('a long press opens it, and lifting the finger makes no click', async () => {
  render(<Area />);
  touch('pointerdown', 'near');
  await opensAt('near');
  touch('pointerup', 'near');
  expect(byId('near').dispatchEvent(new Event('touchend', { bubbles: true, cancelable: true }))).toBe(false);
  await staysOpen('menu');
});

test.each([['pointerup'], ['pointercancel'], ['pointermove', 30]])(
  'a press that ends in %s opens nothing',
  async (type, offset) => {
    render(<Area />);
    touch('pointerdown', 'near');
    touch(type, 'near', offset);
    await wait(600);
    expect(byId('menu')).toBeNull();
  },
);

test("a disabled one leaves the browser's menu, and an inner one opens only its own", async () => {
  const inner = (
    <MenuProvider>
      <ContextMenuTrigger id="inner">Inner</ContextMenuTrigger>
      <Menu id="inner-menu" aria-label="Inner">
        <MenuItem>Rename</MenuItem>
      </Menu>
    </MenuProvider>
  );
  const { rerender } = render(<Area disabled />);
  expect(byId('near').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }))).toBe(true);
  rerender(<Area>{inner}</Area>);
  await rightClick('inner');
  await isShown('inner-menu');
  await twoFrames();
  expect(byId('menu')).toBeNull();
});

test('a MenuButton shares the menu, which then opens at the button', async () => {
  render(
    <Area tabIndex={-1}>
      <MenuButton id="button" marginInlineStart="[200px]">
        More
      </MenuButton>
    </Area>,
  );
  await rightClick('far');
  await opensAt('far');
  await userEvent.keyboard('{Escape}');
  await isGone('menu');
  await userEvent.click(byId('button'));
  await opensAt('button');
});
