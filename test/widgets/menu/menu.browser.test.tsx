import { Button, Stack, Theme } from 'sheer-ui';
import { Combobox, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import { Menu, MenuButton, MenuItem, MenuProvider, MenuSeparator } from 'sheer-ui/menu';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { walk } from '../../support/keys.js';
import { css, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const Actions = ({ onRename, ...props }) => (
  <MenuProvider>
    <MenuButton id="opener" as={Button}>
      Actions
    </MenuButton>
    <Menu id="popup" {...props}>
      <MenuItem onClick={onRename}>Rename</MenuItem>
      <MenuItem disabled>Archive</MenuItem>
      <MenuSeparator />
      <MenuProvider>
        <MenuItem render={<MenuButton />}>Share</MenuItem>
        <Menu>
          <MenuItem as="a" href="#mail">
            Mail
          </MenuItem>
        </Menu>
      </MenuProvider>
    </Menu>
  </MenuProvider>
);

const Fruit = (props) => (
  <ComboboxProvider values={['Apple']}>
    <Combobox id="opener" aria-label="Fruit" />
    <ComboboxPopover id="popup" aria-label="Fruit" {...props} />
  </ComboboxProvider>
);

async function open() {
  await userEvent.click(byId('opener'));
  await expect.poll(() => byId('popup')?.hasAttribute('data-enter')).toBe(true);
}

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

test.each(['light', 'dark'] as const)('axe passes in %s mode, closed and open', async (mode) => {
  render(
    <Theme mode={mode}>
      <Actions portal />
    </Theme>,
  );
  expect(await violations()).toEqual([]);
  await walk('Tab: Actions', 'ArrowDown: Rename');
  expect(await violations()).toEqual([]);
});

describe.each([
  ['Menu', Actions],
  ['ComboboxPopover', Fruit],
])('%s', (_, Widget) => {
  test('in a portal keeps, and follows, the theme that it was opened from', async () => {
    const themed = (mode) => (
      <Theme dir="rtl" tokens={{ color: { accent: '#0a7' }, radius: { large: '3px' } }}>
        <Theme mode={mode}>
          <Widget portal />
        </Theme>
      </Theme>
    );
    const view = render(themed('dark'));
    await open();
    const popup = byId('popup');
    expect(view.container.contains(popup)).toBe(false);
    expect(['backgroundColor', 'borderRadius', 'direction'].map((key) => css(popup, key))).toEqual([
      'rgb(24, 26, 32)',
      '3px',
      'rtl',
    ]);
    expect(tokenColor('focus', popup)).toBe('rgb(0, 170, 119)');
    view.rerender(themed('light'));
    await expect.poll(() => css(popup, 'backgroundColor')).toBe('rgb(255, 255, 255)');
  });

  describe.each([['medium'], [['xsmall', 'large', 'small']]])('in a Stack spaced %j', (spacing) => {
    test.each([{}, { portal: true }, { modal: true }, { fixed: true }, { unmountOnHide: false }])(
      'opens and moves nothing: %j',
      async (props) => {
        const After = () => <p>after</p>;
        const { element } = render(
          <Stack spacing={spacing}>
            <Widget {...props} />
            <After />
            <p>last</p>
          </Stack>,
        );
        const tops = () => [
          element.offsetHeight,
          ...[byId('opener'), ...element.querySelectorAll('p')].map((node) => node.getBoundingClientRect().top),
        ];
        const before = tops();
        await open();
        expect(tops()).toEqual(before);
        await expect
          .poll(() =>
            Math.round(byId('popup').getBoundingClientRect().top - byId('opener').getBoundingClientRect().bottom),
          )
          .toBe(4);
      },
    );
  });

  test('fades in and out', async () => {
    render(<Widget style={{ transitionDuration: '600ms' }} />);
    await open();
    await expect.poll(() => css(byId('popup'), 'opacity'), { timeout: 3000 }).toBe('1');
    await userEvent.keyboard('{Escape}');
    await expect.element(page.elementLocator(byId('popup'))).toHaveAttribute('data-leave');
    await expect.poll(() => byId('popup'), { timeout: 3000 }).toBeNull();
  });
});
