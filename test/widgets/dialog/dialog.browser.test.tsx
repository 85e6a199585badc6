import { createRef, StrictMode, useState } from 'react';
import { Button, Card, Stack, Theme } from 'sheer-ui';
import {
  Dialog,
  DialogDescription,
  DialogDisclosure,
  DialogDismiss,
  DialogHeading,
  DialogProvider,
} from 'sheer-ui/dialog';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { Tooltip, TooltipAnchor, TooltipProvider } from 'sheer-ui/tooltip';
import { describe, expect, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { active, walk } from '../../support/keys.js';
import { css, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';
import { canPointAt, clickBlank, isGone, isShown, named, staysOpen } from '../popups.js';

const Confirm = ({ children, ...props }) => (
  <DialogProvider>
    <DialogDisclosure>Delete</DialogDisclosure>
    <Dialog id="dialog" {...props}>
      <DialogHeading>Delete it?</DialogHeading>
      <DialogDescription>This is for good.</DialogDescription>
      <DialogDismiss>Cancel</DialogDismiss>
      {children}
    </Dialog>
  </DialogProvider>
);

function Controlled({ opener = (show) => <Button onClick={show}>Edit</Button>, ...props }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      {opener(() => setOpen(true))}
      <Dialog id="dialog" aria-label="Editor" open={open} onClose={() => setOpen(false)} {...props} />
    </>
  );
}

const isModal = (id = 'dialog') => byId(id).matches('dialog:modal');

async function open(props = {}) {
  const view = render(<Confirm {...props} />);
  await walk('Tab: Delete', 'Enter: Cancel');
  await isShown('dialog');
  return view;
}

test('is one native modal dialog, named and described, which Escape closes', async () => {
  const { container } = await open({ children: <Button>Yes</Button> });
  expect([isModal(), container.children.length]).toEqual([true, 2]);
  await expect
    .element(page.getByRole('dialog', { name: 'Delete it?' }))
    .toHaveAccessibleDescription('This is for good.');
  expect([document.documentElement, document.body].map((node) => css(node, 'overflowY'))).toContain('hidden');
  await walk('Tab: Yes', 'Escape: Delete');
  await isGone('dialog');
  await walk('Enter: Cancel', 'Enter: Delete');
  await isGone('dialog');
  expect(container.children).toHaveLength(1);
});

test('stays in the page while closed if asked, and opens again', async () => {
  await open({ unmountOnHide: false });
  await walk('Escape: Delete');
  await expect.poll(() => css(byId('dialog'), 'display')).toBe('none');
  await walk('Enter: Cancel');
  expect(isModal()).toBe(true);
});

describe('closing', () => {
  test('a click on the backdrop closes it, and one on its padding or a drag from inside does not', async () => {
    await open();
    await userEvent.click(byId('dialog'), { position: { x: 8, y: 40 } });
    await commands.mouseButton('down');
    await userEvent.hover(byId('dialog'), { position: { x: -40, y: 40 }, force: true });
    await commands.mouseButton('up');
    await staysOpen('dialog');
    await clickBlank();
    await isGone('dialog');
    expect(active()).toBe('Delete');
  });

  test.each([
    ['its options are off', { hideOnEscape: false, hideOnInteractOutside: false }],
    ['onClose prevents it', { onClose: (event) => event.preventDefault() }],
  ])('it stays open however often it is asked, if %s', async (_, props) => {
    await open(props);
    const onClose = vi.fn();
    byId('dialog').addEventListener('close', (event) => event.isTrusted && onClose());
    await walk('Escape: Cancel', 'Escape: Cancel', 'Escape: Cancel');
    await clickBlank();
    await staysOpen('dialog');
    expect([isModal(), onClose.mock.calls]).toEqual([true, []]);
  });

  test('a form with method="dialog" closes it, and the state follows', async () => {
    const onClose = vi.fn();
    const form = (
      <form method="dialog">
        <button value="yes">Yes</button>
      </form>
    );
    await open({ children: form, onClose: (event) => onClose(event.target.returnValue) });
    await walk('Tab: Yes', 'Enter: Delete');
    await isGone('dialog');
    expect([named('Delete').ariaExpanded, onClose.mock.calls]).toEqual(['false', [['yes']]]);
  });

  test('it opens again after a native close that its state refuses', async () => {
    await open({ onClose: (event) => event.preventDefault() });
    (byId('dialog') as HTMLDialogElement).close();
    await expect.poll(isModal).toBe(true);
  });

  test('a request to close that is no key counts as Escape, unless it comes from a file input', async () => {
    await open({ children: <input id="file" type="file" /> });
    byId('file').dispatchEvent(new Event('cancel', { bubbles: true }));
    await staysOpen('dialog');
    byId('dialog').dispatchEvent(new Event('cancel', { cancelable: true }));
    await isGone('dialog');
  });

  test('the page works again when an open dialog is unmounted', async () => {
    const view = render(<Confirm open />);
    await isShown('dialog');
    view.rerender(<button>Back</button>);
    expect(canPointAt(named('Back'))).toBe(true);
  });
});

describe('focus', () => {
  test.each([false, true])("follows React's autoFocus and returns to a plain opener (strict: %s)", async (strict) => {
    const onBlur = vi.fn();
    const editor = (
      <Controlled>
        <input aria-label="First" onBlur={onBlur} />
        <input aria-label="Second" autoFocus />
      </Controlled>
    );
    render(strict ? <StrictMode>{editor}</StrictMode> : editor);
    await walk('Tab: Edit', 'Enter: Second');
    await isShown('dialog');
    await walk('a: Second', 'Escape: Edit');
    await isGone('dialog');
    expect(onBlur).not.toHaveBeenCalled();
  });

  test('follows initialFocus and finalFocus', async () => {
    const [first, last] = [createRef(), createRef()];
    render(
      <>
        <Confirm initialFocus={first} finalFocus={last}>
          <button ref={first}>Yes</button>
        </Confirm>
        <button ref={last}>Next</button>
      </>,
    );
    await walk('Tab: Delete', 'Enter: Yes', 'Escape: Next');
  });

  test('rests on a dialog that has no control', async () => {
    render(<Controlled>Saved</Controlled>);
    await walk('Tab: Edit', 'Enter: Editor', 'Escape: Edit');
  });

  test.each([
    ['forwards', [1, 2, 3], false],
    ['backwards', [3, 2, 1], false],
    ['by replacing it', [1, 2, 3], true],
  ])('returns to the first opener after each dialog hands over to the next, %s', async (_, order, unmounts) => {
    function Steps() {
      const [step, go] = useState(0);
      const dialogs = order.map((each) => (
        <Dialog key={each} id={`step${each}`} aria-label="Step" open={step === each} onClose={() => go(0)}>
          <Button onClick={() => go(each + 1)}>Leave {each}</Button>
        </Dialog>
      ));
      return (
        <>
          <Button onClick={() => go(1)}>Start</Button>
          {dialogs.filter(({ props }) => props.open || !unmounts)}
        </>
      );
    }
    render(<Steps />);
    await walk('Tab: Start', 'Enter: Leave 1', 'Enter: Leave 2');
    await isGone('step1');
    await walk('Enter: Leave 3');
    await isGone('step2');
    await walk('Escape: Start');
  });

  test('returns to the button that opened it this time', async () => {
    const buttons = (show) =>
      ['One', 'Two'].map((name) => (
        <Button key={name} onClick={show}>
          {name}
        </Button>
      ));
    render(<Controlled opener={buttons}>Saved</Controlled>);
    await walk('Tab: One', 'Enter: Editor', 'Escape: One');
    await isGone('dialog');
    await walk('Tab: Two', 'Enter: Editor', 'Escape: Two');
  });

  const inMenu = (item) => (
    <MenuProvider>
      <MenuButton>File</MenuButton>
      <Menu id="menu">{item}</Menu>
    </MenuProvider>
  );

  test("returns to a menu's button when the item that opened it has gone", async () => {
    render(
      <Controlled opener={(show) => inMenu(<MenuItem onClick={show}>Rename</MenuItem>)}>
        <input aria-label="Name" />
      </Controlled>,
    );
    await walk('Tab: File', 'Enter: Rename', 'Enter: Name');
    await isGone('menu');
    await walk('Escape: File');
  });

  test("a disclosure finds its dialog through a menu's provider or a tooltip's", async () => {
    render(
      <DialogProvider>
        {inMenu(<MenuItem render={<DialogDisclosure />}>Rename</MenuItem>)}
        <TooltipProvider>
          <TooltipAnchor render={<DialogDisclosure />}>Edit</TooltipAnchor>
          <Tooltip>Change the name</Tooltip>
        </TooltipProvider>
        <Dialog id="dialog" aria-label="Editor">
          <input aria-label="Name" />
        </Dialog>
      </DialogProvider>,
    );
    await walk('Tab: File', 'Enter: Rename', 'Enter: Name', 'Escape: Rename', 'Escape: File');
    await isGone('dialog');
    await walk('Tab: Edit', 'Enter: Name', 'Escape: Edit');
  });
});

describe('composition', () => {
  test.each([
    ['as', { as: Stack, spacing: 'large' }],
    ['render', { render: <Stack spacing="large" /> }],
    ['a chain', { render: <Card as={Stack} spacing="large" /> }],
    ["a Server Component's result", { render: <div className="sh-Stack sh-gap-large" /> }],
  ])('is still a centred modal dialog with a layout by %s', async (_, form) => {
    await open(form);
    const { left, right } = byId('dialog').getBoundingClientRect();
    expect([isModal(), css(byId('dialog'), 'rowGap'), css(byId('dialog').firstChild, 'marginBottom')]).toEqual([
      true,
      '24px',
      '0px',
    ]);
    expect(left).toBeCloseTo(document.documentElement.clientWidth - right, 0);
    await walk('Escape: Delete');
    await isGone('dialog');
  });

  test('as another tag it is modal too, and over what would clip it', async () => {
    render(
      <div style={{ overflow: 'hidden', height: 40, transform: 'scale(1)' }}>
        <Confirm as="form" />
      </div>,
    );
    await walk('Tab: Delete', 'Enter: Cancel');
    await isShown('dialog');
    expect([byId('dialog').role, named('Delete').inert]).toEqual(['dialog', true]);
    await clickBlank();
    await isGone('dialog');
  });

  test('with modal={false} the page still works', async () => {
    await open({ modal: false });
    expect([isModal(), byId('dialog').hasAttribute('open'), canPointAt(named('Delete'))]).toEqual([false, true, true]);
    await walk('Escape: Delete');
    await isGone('dialog');
  });

  test('a portal takes it out of a form, and it keeps its theme', async () => {
    render(
      <Theme mode="dark">
        <form id="outer">
          <Confirm portal>
            <form />
          </Confirm>
        </form>
      </Theme>,
    );
    await walk('Tab: Delete', 'Enter: Cancel');
    expect([isModal(), byId('outer').contains(byId('dialog'))]).toEqual([true, false]);
    expect(css(byId('dialog'), 'backgroundColor')).toBe(tokenColor('surface', byId('outer')));
    await walk('Escape: Delete');
  });

  test('an empty dismiss is a named cross in the corner, which takes no gap', async () => {
    await open({ as: Stack, spacing: ['small', 'large'], children: <DialogDismiss /> });
    const [cross, box] = [named('Close'), byId('dialog')].map((node) => node.getBoundingClientRect());
    expect([cross.top - box.top, box.right - cross.right].map(Math.round)).toEqual([17, 17]);
    await userEvent.click(named('Close'));
    await isGone('dialog');
  });
});

test.each(['inside', 'beside'])('a second dialog written %s the first closes alone', async (where) => {
  function Two() {
    const [open, setOpen] = useState(false);
    const second = (
      <Dialog id="second" aria-label="Sure?" open={open} onClose={() => setOpen(false)}>
        <DialogDismiss>No</DialogDismiss>
      </Dialog>
    );
    return (
      <>
        <Confirm>
          <Button onClick={() => setOpen(true)}>Yes</Button>
          {where === 'inside' && second}
        </Confirm>
        {where === 'beside' && second}
      </>
    );
  }
  render(<Two />);
  await walk('Tab: Delete', 'Enter: Cancel', 'Tab: Yes', 'Enter: No', 'Escape: Yes', 'Enter: No');
  await isShown('second');
  await clickBlank();
  await isGone('second');
  await staysOpen('dialog');
  await walk('Escape: Delete');
});
