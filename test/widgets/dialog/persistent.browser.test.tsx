import { StrictMode, useState } from 'react';
import { createPortal } from 'react-dom';
import { Dialog } from 'sheer-ui/dialog';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { active, walk } from '../../support/keys.js';
import { css } from '../../support/page.js';
import { byId, render } from '../../support/render.js';
import { openPanel, panels } from '../panels.js';
import { canPointAt, clickBlank, isGone, isShown, named, staysOpen } from '../popups.js';

const { Panel } = panels.Dialog;

const getPersistentElements = () => document.querySelectorAll('.persistent');

const Toast = ({ style = {}, ...props }) => (
  <div id="toast" style={{ position: 'fixed', bottom: 8, right: 8, ...style }} {...props}>
    <button>Undo</button>
  </div>
);

const Page = ({ layer, children = <button>Delete</button>, ...props }) => (
  <>
    <main style={{ overflow: 'hidden', height: 40, transform: 'scale(1)' }}>
      <button>Page</button>
      <Panel getPersistentElements={getPersistentElements} {...props}>
        {children}
      </Panel>
    </main>
    <aside>{layer}</aside>
  </>
);

const reachable = (...names) => names.map((name) => canPointAt(named(name)));

test.each([{}, { as: 'form' }, { portal: true }])(
  'a toast is usable over a modal Dialog, and is left as it was: %j',
  async (props) => {
    const onClick = vi.fn();
    render(
      <StrictMode>
        <Page layer={<Toast className="persistent" onClick={onClick} />} {...props} />
      </StrictMode>,
    );
    const looks = () => [
      byId('toast').getBoundingClientRect().toJSON(),
      ...['color', 'backgroundColor', 'borderTopWidth', 'overflowY'].map((property) => css(byId('toast'), property)),
    ];
    const [before, html] = [looks(), byId('toast').outerHTML];
    await openPanel();
    expect([looks(), reachable('Undo', 'Delete', 'Page')]).toEqual([before, [true, true, false]]);
    expect(await violations(['aria-allowed-role'])).toEqual([]);
    named('Undo').focus();
    expect(active()).toBe('Undo');
    await userEvent.click(named('Undo'));
    await staysOpen('panel');
    expect(onClick).toHaveBeenCalledOnce();

    named('Delete').focus();
    await clickBlank();
    await isGone('panel');
    expect([active(), byId('toast').outerHTML, reachable('Page')]).toEqual(['Open', html, [true]]);
  },
);

test.each([
  [
    'in a container that was there',
    <section className="persistent" />,
    <section className="persistent">{<Toast />}</section>,
  ],
  ['in a part of the page that is inert', null, <Toast className="persistent" />],
  ['in the body', null, createPortal(<Toast className="persistent" />, document.body)],
])('a toast that comes and goes later is usable: %s', async (_, before, after) => {
  const view = render(<Page layer={before} />);
  await openPanel();
  view.rerender(<Page layer={after} />);
  await expect.poll(() => reachable('Undo', 'Delete', 'Page')).toEqual([true, true, false]);
  view.rerender(<Page layer={before} />);
  await walk('Escape: Open');
  await isGone('panel');
  expect(document.querySelector('[inert],[popover]')).toBeNull();
});

test('a toast that is a popover of its own comes back on top', async () => {
  render(
    <Page
      layer={
        <Toast className="persistent" popover="manual" style={{ margin: 0 }} ref={(node) => node?.showPopover()} />
      }
    />,
  );
  await openPanel();
  expect(reachable('Undo')).toEqual([true]);
  await walk('Escape: Open');
  expect(byId('toast').matches(':popover-open')).toBe(true);
});

test('a click beside an open menu closes the menu alone', async () => {
  render(
    <Page>
      <MenuProvider>
        <MenuButton>Send</MenuButton>
        <Menu id="menu">
          <MenuItem>Link</MenuItem>
        </Menu>
      </MenuProvider>
    </Page>,
  );
  await openPanel();
  await walk('Enter: Link');
  await clickBlank();
  await isGone('menu');
  await staysOpen('panel');
});

describe.each([
  ['both have the option', getPersistentElements, getPersistentElements],
  ['the first has it', getPersistentElements, undefined],
  ['the second has it', undefined, getPersistentElements],
])('of two dialogs, where %s', (_, ofFirst, ofSecond) => {
  test.each(['inside', 'apart'])('the second works when written %s, and closes alone', async (where) => {
    function Two() {
      const [open, setOpen] = useState(false);
      const second = (
        <Dialog
          id="second"
          aria-label="Sure?"
          open={open}
          onClose={() => setOpen(false)}
          getPersistentElements={ofSecond}
        >
          <button>No</button>
        </Dialog>
      );
      const layer = (
        <>
          <div>{where === 'apart' && second}</div>
          <Toast className="persistent" />
        </>
      );
      return (
        <Page getPersistentElements={ofFirst} layer={layer}>
          <button onClick={() => setOpen(true)}>Delete</button>
          {where === 'inside' && second}
        </Page>
      );
    }
    render(<Two />);
    await openPanel();
    await walk('Enter: No');
    await isShown('second');
    // No dialog can undo a native modal.
    expect(reachable('Undo', 'Page')).toEqual([Boolean(ofFirst && ofSecond), false]);
    await walk('Escape: Delete', 'Enter: No');
    await clickBlank();
    await isGone('second');
    await staysOpen('panel');
    await walk('Escape: Open');
    await isGone('panel');
    expect(document.querySelector('[inert]')).toBeNull();
  });
});
