import { useEffect, useRef } from 'react';
import { Card, Stack, Theme } from 'sheer-ui';
import { Combobox, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import { Dialog, DialogDisclosure, DialogHeading, DialogProvider } from 'sheer-ui/dialog';
import { Menu, MenuButton, MenuItem, MenuProvider, useMenuStore } from 'sheer-ui/menu';
import { Popover, PopoverDisclosure, PopoverProvider } from 'sheer-ui/popover';
import { Tooltip, TooltipAnchor, TooltipProvider } from 'sheer-ui/tooltip';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { active, twoFrames, walk } from '../support/keys.js';
import { addStylesheet, css, emulateMedia, tokenColor } from '../support/page.js';
import { byId, render } from '../support/render.js';
import { openPanel, panels } from './panels.js';
import { canPointAt, clickBlank, isGone, isShown, named, staysOpen } from './popups.js';

const popups = {
  Menu: (props) => (
    <MenuProvider>
      <MenuButton id="opener">Open</MenuButton>
      <Menu id="popup" {...props}>
        <MenuItem>Save</MenuItem>
      </Menu>
    </MenuProvider>
  ),
  ComboboxPopover: (props) => (
    <ComboboxProvider values={['Apple']}>
      <Combobox id="opener" aria-label="Open" />
      <ComboboxPopover id="popup" aria-label="Fruit" {...props} />
    </ComboboxProvider>
  ),
  Popover: (props) => (
    <PopoverProvider>
      <PopoverDisclosure id="opener">Open</PopoverDisclosure>
      <Popover id="popup" aria-label="Note" {...props}>
        A note
      </Popover>
    </PopoverProvider>
  ),
  Tooltip: (props) => (
    <TooltipProvider placement="bottom">
      <TooltipAnchor id="opener" as="button">
        Open
      </TooltipAnchor>
      <Tooltip id="popup" gutter={4} {...props}>
        A hint
      </Tooltip>
    </TooltipProvider>
  ),
};

async function open() {
  byId('opener').focus();
  await userEvent.keyboard(byId('opener').matches('.sh-MenuButton,input') ? '{ArrowDown}' : '{Enter}');
  await isShown('popup');
}

const clipped = { overflow: 'hidden', height: 48, transform: 'scale(1)', contain: 'paint' };

function NativeModal({ children }) {
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => ref.current!.showModal(), []);
  return (
    <dialog id="dialog" ref={ref} style={clipped}>
      {children}
    </dialog>
  );
}

function SheerModal({ children }) {
  return (
    <DialogProvider defaultOpen>
      <Dialog id="dialog" aria-label="Settings" style={clipped}>
        {children}
      </Dialog>
    </DialogProvider>
  );
}

const dialogIsOpen = () => byId('dialog')?.hasAttribute('open') ?? false;

describe.each(Object.entries(popups))('%s', (name, Widget) => {
  test.each([false, true])('escapes clipping, and inherits and follows the theme (portal: %s)', async (portal) => {
    addStylesheet('.brand{--sheer-color-accent:#0a7}', 'after');
    const themed = (mode) => (
      <Theme dir="rtl" mode={mode} style={clipped}>
        <div className="brand">
          <h3 id="place" style={{ whiteSpace: 'nowrap' }}>
            <Widget portal={portal} />
          </h3>
        </div>
        <p style={{ position: 'fixed', inset: 0, zIndex: 99999 }} />
      </Theme>
    );
    const view = render(themed('dark'));
    await open();
    const popup = byId('popup');
    expect(byId('place').contains(popup)).toBe(!portal);
    expect(['colorScheme', 'direction', 'whiteSpace'].map((key) => css(popup, key))).toEqual(['dark', 'rtl', 'normal']);
    expect(tokenColor('accent', popup)).toBe('rgb(0, 170, 119)');
    view.rerender(themed('light'));
    expect(css(popup, 'colorScheme')).toBe('light');
  });

  test.each([
    ['a native dialog', NativeModal, false],
    ['a native dialog, from a portal', NativeModal, true],
    ['a Dialog', SheerModal, false],
  ])('works in %s, and Escape closes one layer at a time', async (_, Modal, portal) => {
    render(
      <Modal>
        <button>First</button>
        <Widget portal={portal} />
      </Modal>,
    );
    await expect.poll(active).toBe('First');
    await open();
    await walk('Escape: Open');
    await isGone('popup');
    expect(dialogIsOpen()).toBe(true);
    await userEvent.keyboard('{Escape}');
    await expect.poll(dialogIsOpen).toBe(false);
  });

  test('closes at a click on the blank page, and leaves the focus there', async () => {
    render(<Widget />);
    await open();
    await clickBlank();
    await isGone('popup');
    expect(active()).toBe('body');
  });

  const variants = [{}, { portal: true }, { fixed: false }, { unmountOnHide: false }];
  test.each(name === 'Tooltip' ? variants : [...variants, { modal: true }])(
    'moves nothing in a Stack: %j',
    async (props) => {
      const After = () => <p>after</p>;
      const { element } = render(
        <Theme mode="light" as={Stack} spacing={props.portal ? 'medium' : ['xsmall', 'large', 'small']}>
          <Widget {...props} />
          <After />
          <p>last</p>
        </Theme>,
      );
      const box = (node) => node.getBoundingClientRect();
      const tops = () => [
        element.offsetHeight,
        ...[byId('opener'), ...element.querySelectorAll('p')].map((node) => box(node).top),
      ];
      const before = tops();
      await open();
      expect(tops()).toEqual(before);
      await expect.poll(() => Math.round(box(byId('popup')).top - box(byId('opener')).bottom)).toBe(4);
    },
  );

  test('is out of sight while its anchor is scrolled out of its container', async () => {
    const { element } = render(
      <div style={{ marginTop: 200, height: 100, overflow: 'auto' }}>
        <Widget />
        <div style={{ height: 400 }} />
      </div>,
    );
    await open();
    element.scrollTop = 90;
    await expect.poll(() => canPointAt(byId('popup'))).toBe(false);
    expect(element.scrollTop).toBe(90);
    // A tooltip closes. The others keep the focus, and so come back.
    if (name === 'Tooltip') return isGone('popup');
    element.scrollTop = 0;
    await isShown('popup');
  });

  test('fades out before it goes', async () => {
    await emulateMedia({ reducedMotion: 'no-preference' });
    render(<Widget style={{ transitionDuration: '600ms' }} />);
    await open();
    const popup = byId('popup');
    const onFade = vi.fn();
    popup.addEventListener('transitionrun', onFade);
    await userEvent.keyboard('{Escape}');
    await expect.poll(() => popup.isConnected, { timeout: 5000 }).toBe(false);
    expect(onFade).toHaveBeenCalled();
  });
});

test('nothing moves under reduced motion', async () => {
  await emulateMedia({ reducedMotion: 'reduce' });
  for (const Widget of Object.values(popups)) {
    const view = render(
      <SheerModal>
        <Widget />
      </SheerModal>,
    );
    await isShown('dialog');
    await open();
    expect([css(byId('popup'), 'transitionDuration'), css(byId('dialog'), 'animationName')]).toEqual(['0s', 'none']);
    view.rerender(null);
  }
});

describe('portal', () => {
  test('goes to the end of the body where nothing is lost by that, and leaves no node behind', async () => {
    render(<popups.Menu portal />);
    const last = document.body.lastElementChild;
    await open();
    expect(last!.nextElementSibling!.contains(byId('popup'))).toBe(true);
    await walk('Escape: Open');
    await expect.poll(() => document.body.lastElementChild).toBe(last);
  });

  test.each([true, false])(
    'takes the theme of its opener, or with none of its own place (opener: %s)',
    async (opener) => {
      function Apart() {
        const store = useMenuStore();
        useEffect(() => store.show(), [store]);
        return (
          <Theme mode={opener ? 'light' : 'dark'}>
            <Theme mode="dark">{opener && <MenuButton store={store}>Open</MenuButton>}</Theme>
            <Menu id="popup" store={store} portal getAnchorRect={() => ({ x: 40, y: 40 })}>
              <MenuItem>Copy</MenuItem>
            </Menu>
          </Theme>
        );
      }
      render(<Apart />);
      await isShown('popup');
      expect(css(byId('popup'), 'colorScheme')).toBe('dark');
    },
  );
});

test('popups that open together lie inner over outer', async () => {
  render(
    <PopoverProvider defaultOpen>
      <PopoverDisclosure>Outer</PopoverDisclosure>
      <Popover aria-label="Outer" height="small" width="small">
        <PopoverProvider defaultOpen>
          <PopoverDisclosure>Inner</PopoverDisclosure>
          <Popover id="inner" aria-label="Inner">
            Top
          </Popover>
        </PopoverProvider>
      </Popover>
    </PopoverProvider>,
  );
  await isShown('inner');
});

test('Escape closes a native popover inside a Dialog, and not the Dialog', async () => {
  render(
    <SheerModal>
      <button popoverTarget="native">Help</button>
      <p id="native" popover="auto">
        Text
      </p>
    </SheerModal>,
  );
  await expect.poll(active).toBe('Help');
  await walk('Enter: Help', 'Escape: Help');
  expect([byId('native').matches(':popover-open'), dialogIsOpen()]).toEqual([false, true]);
});

test.each(Object.keys(panels))(
  'Escape in a filled search field in a %s does what it does in a native dialog',
  async (name) => {
    const field = <input id="find" type="search" aria-label="Find" />;
    async function typeAndEscape() {
      const input = byId('find') as HTMLInputElement;
      input.focus();
      await userEvent.keyboard('a{Escape}');
      await twoFrames();
      return input.value;
    }
    const native = render(<NativeModal>{field}</NativeModal>);
    await expect.poll(dialogIsOpen).toBe(true);
    const [value, isCleared] = [await typeAndEscape(), dialogIsOpen()];
    native.rerender(null);

    const { Panel } = panels[name];
    render(<Panel>{field}</Panel>);
    await openPanel();
    expect(await typeAndEscape()).toBe(value);
    if (isCleared) {
      await staysOpen('panel');
      await userEvent.keyboard('{Escape}');
    }
    await isGone('panel');
  },
);

describe('a menu inside a dialog inside a clipped, dark card', () => {
  function show() {
    const onPdf = vi.fn();
    render(
      <Theme mode="dark">
        <Card id="card" style={{ ...clipped, height: 72 }}>
          <DialogProvider>
            <DialogDisclosure>Share</DialogDisclosure>
            <Dialog id="dialog">
              <DialogHeading>Share the report</DialogHeading>
              <MenuProvider>
                <MenuButton>Send</MenuButton>
                <Menu id="menu">
                  <MenuItem>Link</MenuItem>
                  <MenuProvider>
                    <MenuItem render={<MenuButton />}>Export</MenuItem>
                    <Menu id="submenu">
                      <MenuItem onClick={onPdf}>PDF</MenuItem>
                    </Menu>
                  </MenuProvider>
                </Menu>
              </MenuProvider>
            </Dialog>
          </DialogProvider>
        </Card>
      </Theme>,
    );
    return onPdf;
  }

  test('works by keyboard', async () => {
    const onPdf = show();
    const toPdf = ['Enter: Link', 'ArrowDown: Export', 'ArrowRight: PDF'];
    await walk('Tab: Share', 'Enter: Send', ...toPdf);
    await isShown('submenu');
    expect(['Link', 'PDF'].map(named).map(canPointAt)).toEqual([true, true]);
    for (const id of ['dialog', 'menu', 'submenu']) {
      expect(css(byId(id), 'backgroundColor')).toBe(css(byId('card'), 'backgroundColor'));
    }
    await walk('Enter: Send');
    expect(onPdf).toHaveBeenCalledOnce();
    await isGone('menu');
    await walk(...toPdf, 'Escape: Export', 'Escape: Send', 'Escape: Share');
    await isGone('dialog');
  });

  test('works by pointer', async () => {
    const onPdf = show();
    for (const [opener, id] of [
      ['Share', 'dialog'],
      ['Send', 'menu'],
      ['Export', 'submenu'],
    ]) {
      await userEvent.click(named(opener));
      await isShown(id);
    }
    await userEvent.click(named('PDF'));
    await isGone('menu');
    expect(onPdf).toHaveBeenCalledOnce();

    await userEvent.click(named('Send'));
    await isShown('menu');
    await clickBlank();
    await isGone('menu');
    await staysOpen('dialog');
    await clickBlank();
    await isGone('dialog');
  });
});
