import { useState } from 'react';
import { Stack, Theme } from 'sheer-ui';
import { Dialog, Drawer } from 'sheer-ui/dialog';
import { toast, Toaster } from 'sheer-ui/toast';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { motionEnds, violations } from '../../support/axe.js';
import { active, walk } from '../../support/keys.js';
import { gapsOf } from '../../support/page.js';
import { byId, render } from '../../support/render.js';
import { canPointAt, isGone, isShown, named, staysOpen } from '../popups.js';

const toasts = () => [...document.querySelectorAll('.sh-Toast')];
const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));
const noneLeft = () => expect.poll(toasts).toEqual([]);

async function canBeUsed() {
  await expect.poll(() => toasts().length).toBeGreaterThan(0);
  await motionEnds();
  await expect.poll(() => toasts().every(canPointAt)).toBe(true);
}

async function showWithUndo(options = {}) {
  const onClick = vi.fn();
  toast('Deleted', { duration: Infinity, action: { label: 'Undo', onClick }, ...options });
  await canBeUsed();
  return onClick;
}

afterEach(async () => {
  toast.dismiss();
  await noneLeft();
  await commands.parkMouse();
});

test.each(['light', 'dark'])(
  'each tone passes axe in %s mode, in a live region that was there before',
  async (mode) => {
    render(
      <Theme mode={mode}>
        <Toaster id="region" limit={5} />
      </Theme>,
    );
    const region = byId('region');
    for (const tone of ['neutral', 'accent', 'positive', 'caution', 'critical'])
      toast('Title', { tone, description: 'More', duration: Infinity, action: { label: 'Undo', onClick() {} } });
    await canBeUsed();
    expect([region.ariaLive, region.children.length]).toEqual(['polite', 5]);
    expect(await violations()).toEqual([]);
  },
);

test('a toast that arrives with its live region is inserted once more, for screen readers', async () => {
  toast('Early', { duration: Infinity });
  render(<Toaster />);
  const first = toasts()[0].firstChild;
  await expect.poll(() => first.isConnected).toBe(false);
  expect(toasts()[0].textContent).toBe('Early');
});

test.each([
  [undefined, 'ltr', 'bottom right'],
  [undefined, 'rtl', 'bottom left'],
  ['top-start', 'ltr', 'top left'],
  ['top', 'ltr', 'top'],
])('placement %s in %s text is at the %s, with the newest toast at the edge', async (placement, dir, sides) => {
  render(
    <div dir={dir} style={{ transform: 'scale(1)', overflow: 'hidden' }}>
      <Toaster placement={placement} />
    </div>,
  );
  toast('Older');
  await showWithUndo();
  const { top, right, bottom, left } = toasts()[1].getBoundingClientRect();
  const gaps = { top, bottom: innerHeight - bottom, left, right: innerWidth - right };
  expect(
    Object.keys(gaps)
      .filter((side) => Math.round(gaps[side]) === 16)
      .join(' '),
  ).toBe(sides);
});

test('on a phone a long message keeps the buttons on the screen, and the Toaster takes no place in a Stack', async () => {
  await page.viewport(320, 500);
  const { element } = render(
    <Stack spacing={['large', 'small']}>
      <p>A</p>
      <Toaster />
      <p>B</p>
    </Stack>,
  );
  await showWithUndo({ description: 'W'.repeat(900) });
  expect([canPointAt(named('Undo')), canPointAt(named('Close')), toasts()[0].offsetWidth]).toEqual([true, true, 288]);
  expect(gapsOf(element)).toEqual([0, 8, 0]);
});

test('it pauses under the pointer, and goes on when that leaves', async () => {
  render(<Toaster />);
  await showWithUndo({ id: 'it' });
  await userEvent.hover(toasts()[0]);
  toast('Deleted', { id: 'it', duration: 100 });
  await wait(500);
  expect(toasts()).toHaveLength(1);
  await commands.parkMouse();
  await noneLeft();
});

test('F8 reaches the newest toast and pauses it, and closing it returns the focus and lets the others go on', async () => {
  render(
    <>
      <button id="start">Start</button>
      <Toaster />
    </>,
  );
  byId('start').focus();
  toast('Older', { id: 'older', duration: Infinity });
  const undo = await showWithUndo();
  await walk('F8: Undo', 'Tab: Close');
  toast('Older', { id: 'older', duration: 100 });
  await wait(500);
  expect(toasts()).toHaveLength(2);
  await walk('Escape: Start');
  await noneLeft();
  expect(undo).not.toHaveBeenCalled();
});

test('a click on its action leaves the focus where it was', async () => {
  render(
    <>
      <input id="field" aria-label="Field" />
      <Toaster />
    </>,
  );
  byId('field').focus();
  const undo = await showWithUndo();
  await userEvent.click(named('Undo'));
  expect([active(), undo.mock.calls.length]).toEqual(['Field', 1]);
});

describe.each([
  ['a modal Dialog', Dialog, {}],
  ['a Drawer', Drawer, {}],
  ['a Dialog that is not modal', Drawer, { modal: false }],
  ['a Dialog that is a form', Dialog, { as: 'form' }],
  ['a Dialog with persistent elements', Dialog, { getPersistentElements: () => [] }],
])('over %s', (_, Panel, options) => {
  function Page() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <button onClick={() => setOpen(true)}>Open</button>
        <Panel id="dialog" aria-label="Edit" open={open} onClose={() => setOpen(false)} {...options}>
          <button type="button" onClick={() => [setOpen(false), toast('Saved', { duration: Infinity })]}>
            Save
          </button>
        </Panel>
        <Toaster />
      </>
    );
  }
  async function open() {
    await userEvent.click(named('Open'));
    await isShown('dialog');
  }

  test('an earlier toast and a later one can be used, and neither a click nor Escape closes the dialog', async () => {
    render(<Page />);
    const undo = await showWithUndo();
    await open();
    await canBeUsed();
    await userEvent.click(named('Undo'));
    await noneLeft();
    await showWithUndo();
    await walk('F8: Undo', 'Escape: Save');
    await noneLeft();
    await staysOpen('dialog');
    expect(undo).toHaveBeenCalledOnce();
  });

  test('a toast outlives it', async () => {
    render(<Page />);
    await open();
    await showWithUndo();
    named('Save').click();
    await isGone('dialog');
    await canBeUsed();
    expect(toasts().map((node) => node.firstChild.textContent)).toEqual(['Deleted', 'Saved']);
  });
});

test("it follows the topmost of the app's own dialogs, also when one is removed while open", async () => {
  const page = (hasSecond) => (
    <>
      {hasSecond && <dialog id="second" />}
      <dialog id="first" />
      <Toaster />
    </>
  );
  const { rerender } = render(page(true));
  await showWithUndo();
  const host = () => toasts()[0].closest('dialog')?.id;
  for (const id of ['first', 'second']) {
    byId(id).showModal();
    await expect.poll(host).toBe(id);
    await canBeUsed();
  }
  rerender(page(false));
  await expect.poll(host).toBe('first');
  byId('first').close();
  await expect.poll(host).toBeUndefined();
  await canBeUsed();
});
