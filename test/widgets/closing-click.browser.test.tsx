// A click that closes a panel still does what the browser does for it. With no motion, the panel closes first.
import { useState } from 'react';
import { Dialog } from 'sheer-ui/dialog';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { active, twoFrames, walk } from '../support/keys.js';
import { byId, render } from '../support/render.js';
import { openPanel, panels } from './panels.js';
import { isGone, isShown } from './popups.js';

const still = { transition: 'none', animation: 'none' };

const spyOnDefault = () => vi.fn((event) => event.preventDefault());

describe.each(Object.entries(panels))('%s', (_, { Panel, Closer }) => {
  test.each([
    ['submit', 'onSubmit', () => userEvent.click(byId('closer'))],
    ['reset', 'onReset', () => (byId('closer').focus(), userEvent.keyboard('{Enter}'))],
  ])('a %s button acts on the form around it', async (type, handler, use) => {
    const onEvent = spyOnDefault();
    render(
      <form {...{ [handler]: onEvent }}>
        <Panel style={still}>
          <Closer id="closer" as="button" type={type}>
            Go
          </Closer>
        </Panel>
      </form>,
    );
    await openPanel();
    await use();
    await isGone('panel');
    expect([onEvent.mock.calls.length, document.activeElement!.id]).toEqual([1, 'opener']);
  });

  test('a label ticks its box', async () => {
    const onChange = vi.fn();
    render(
      <Panel style={still} portal>
        <Closer id="closer" as="label">
          Pin <input type="checkbox" hidden onChange={onChange} />
        </Closer>
      </Panel>,
    );
    await openPanel();
    await userEvent.click(byId('closer'));
    await isGone('panel');
    expect(onChange).toHaveBeenCalledOnce();
  });
});

test('a form in a submenu is submitted', async () => {
  const onSubmit = spyOnDefault();
  const { Panel } = panels.Menu;
  render(
    <Panel style={still}>
      <MenuProvider>
        <MenuItem render={<MenuButton />}>Account</MenuItem>
        <Menu id="submenu" style={still}>
          <form onSubmit={onSubmit}>
            <MenuItem as="button" type="submit">
              Sign out
            </MenuItem>
          </form>
        </Menu>
      </MenuProvider>
    </Panel>,
  );
  await openPanel();
  await expect.poll(active).toBe('Account');
  await walk('ArrowRight: Sign out');
  await isShown('submenu');
  await walk('Enter: Open');
  await isGone('panel');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test("Enter in a field submits a Dialog that its button's handler closes", async () => {
  const onSubmit = spyOnDefault();
  function Editor() {
    const [open, setOpen] = useState(true);
    return (
      <Dialog id="panel" aria-label="Editor" open={open} style={still}>
        <form onSubmit={onSubmit}>
          <input aria-label="Name" />
          <button onClick={() => setOpen(false)}>Save</button>
        </form>
      </Dialog>
    );
  }
  render(<Editor />);
  await isShown('panel');
  await userEvent.keyboard('{Enter}');
  await isGone('panel');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('a file input in a menu stays until its picker has closed', async () => {
  const onChange = vi.fn();
  const { Panel } = panels.Menu;
  // No driver can work a real picker in every engine, so the test opens none and answers for it.
  render(
    <Panel style={still}>
      <MenuItem id="closer" as="label">
        Import <input id="file" type="file" hidden onClick={spyOnDefault()} onChange={onChange} />
      </MenuItem>
    </Panel>,
  );
  await openPanel();
  await userEvent.click(byId('closer'));
  await twoFrames();
  expect(byId('panel').hidden).toBe(true);
  byId('file').dispatchEvent(new Event('change', { bubbles: true }));
  await isGone('panel');
  expect(onChange).toHaveBeenCalledOnce();
});
