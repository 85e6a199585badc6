import { lazy, Suspense, useState } from 'react';
import { Button, Inline, Theme } from 'sheer-ui';
import { Combobox, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import {
  Toolbar,
  ToolbarInput,
  ToolbarItem,
  ToolbarProvider,
  ToolbarRow,
  ToolbarSeparator,
  useToolbarStore,
} from 'sheer-ui/toolbar';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { active, walk } from '../../support/keys.js';
import { css, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const items = (names, props = {}) =>
  names.split('').map((name) => (
    <ToolbarItem key={name} id={name} {...props}>
      {name}
    </ToolbarItem>
  ));

async function show(props = {}, children = items('abc')) {
  const view = render(
    <>
      <Toolbar aria-label="Tools" {...props}>
        {children}
      </Toolbar>
      <button>after</button>
    </>,
  );
  await new Promise((resolve) => setTimeout(resolve, 50));
  return view;
}

test('one tab stop, with arrows that loop, Home and End', async () => {
  await show();
  await walk(
    'Tab: a',
    'ArrowRight: b',
    'ArrowDown: b',
    'End: c',
    'ArrowRight: a',
    'ArrowLeft: c',
    'Home: a',
    'ArrowRight: b',
    'Tab: after',
    '{Shift>}{Tab}{/Shift}: b',
  );
});

test.each([
  [{ orientation: 'vertical' }, ['Tab: a', 'ArrowRight: a', 'ArrowDown: b', 'ArrowUp: a']],
  [{ rtl: true }, ['Tab: a', 'ArrowLeft: b', 'ArrowRight: a']],
  [{ focusLoop: false }, ['Tab: a', 'ArrowLeft: a', 'End: c', 'ArrowRight: c']],
  [{ virtualFocus: true }, ['Tab: a', 'ArrowRight: b', 'End: c', 'Tab: after']],
  [{ defaultActiveId: 'b' }, ['Tab: b']],
  [{ activeId: null }, ['Tab: Tools']],
  [{ defaultActiveId: null }, ['Tab: Tools', 'ArrowRight: a']],
  [{ defaultActiveId: null, moveOnKeyPress: false }, ['Tab: Tools', 'ArrowRight: Tools']],
  [{ focusOnMove: false }, ['Tab: a', 'ArrowRight: a']],
  [{ composite: false }, ['Tab: a', 'ArrowRight: a']],
  [{ focusable: true, defaultActiveId: null, autoFocus: true }, ['ArrowRight: a']],
])('%j', async (props, steps) => {
  await show(props);
  await walk(...steps);
});

test('rtl also lays the items out from the right', async () => {
  await show({ rtl: true });
  expect(byId('a').offsetLeft).toBeGreaterThan(byId('b').offsetLeft);
});

test('virtual focus stays on the toolbar, and the ring is on the item', async () => {
  const onFocusVisible = vi.fn();
  const { element } = await show({ virtualFocus: true, onFocusVisible });
  await walk('Tab: a', 'ArrowRight: b');
  expect(document.activeElement).toBe(element);
  await expect.poll(() => css(byId('b'), 'outlineStyle')).toBe('solid');
  expect(onFocusVisible).toHaveBeenCalled();
});

test('disabled items are skipped, or reachable but inert', async () => {
  const onClick = vi.fn();
  await show({}, [
    ...items('a'),
    ...items('b', { disabled: true }),
    ...items('c', { render: <Button disabled /> }),
    <ToolbarSeparator key="line" />,
    ...items('d', { disabled: true, accessibleWhenDisabled: true, onClick }),
  ]);
  await walk('Tab: a', 'ArrowRight: d', 'Enter: d');
  expect(onClick).not.toHaveBeenCalled();
});

test.each([
  [
    { focusLoop: false },
    ['ArrowDown: d', 'ArrowRight: e', 'ArrowUp: b', 'ArrowRight: c', 'ArrowRight: c', 'ArrowDown: c'],
  ],
  [{ focusLoop: false, focusWrap: true }, ['End: c', 'ArrowRight: d']],
  [{ focusLoop: false, focusShift: true }, ['End: c', 'ArrowDown: e']],
])('rows with %j', async (props, steps) => {
  await show(
    props,
    ['abc', 'de'].map((names) => <ToolbarRow key={names}>{items(names)}</ToolbarRow>),
  );
  expect(byId('d').offsetTop).toBeGreaterThan(byId('a').offsetTop);
  await walk('Tab: a', ...steps);
});

test.each([
  [false, 'hi', 'ArrowRight', 'ArrowLeft'],
  [true, 'של', 'ArrowLeft', 'ArrowRight'],
])('in a text field the caret moves, and every item stays reachable (rtl: %s)', async (rtl, text, on, back) => {
  await show({ rtl }, [
    ...items('a'),
    <ToolbarInput key="field" id="field" aria-label="field" defaultValue={text} />,
    ...items('b'),
  ]);
  await walk('Tab: a', `${on}: field`, `${back}: field`, `${on}: field`);
  expect(byId('field').selectionStart).toBe(1);
  await walk('End: field', `${on}: b`, `${back}: field`, 'Home: field', `${back}: a`);
});

test.each(['number', 'email'])('so it does in a field of type %s, which hides its caret', async (type) => {
  await show({}, [
    ...items('a'),
    <ToolbarInput key="field" id="field" aria-label="field" type={type} />,
    ...items('b'),
  ]);
  await walk(
    'Tab: a',
    'ArrowRight: field',
    '1: field',
    '3: field',
    'ArrowLeft: field',
    '2: field',
    'Home: field',
    '9: field',
  );
  expect(byId('field').value).toBe('9123');
  await walk('ArrowLeft: field', 'ArrowLeft: a', 'ArrowRight: field', 'End: field', 'ArrowRight: b');
});

test('a combobox stays on the line, and has its keys', async () => {
  await show({}, [
    ...items('a'),
    <ComboboxProvider key="town" values={['Tartu']}>
      <ToolbarInput render={<Combobox aria-label="Town" />} />
      <ComboboxPopover aria-label="Towns" />
    </ComboboxProvider>,
    ...items('b'),
  ]);
  expect(byId('b').offsetTop).toBe(byId('a').offsetTop);
  await walk('Tab: a', 'ArrowRight: Town', 'ArrowDown: Tartu', 'Enter: Town', 'End: Town', 'ArrowRight: b');
});

test("the keys follow the page's direction, as it changes", async () => {
  const { container, element } = await show();
  container.dir = 'rtl';
  await walk('Tab: a', 'ArrowLeft: b');
  container.dir = 'ltr';
  await walk('ArrowRight: c');
  expect(css(element, 'direction')).toBe('ltr');
});

test.each([
  [{}, { defaultActiveId: 'b' }, ['Tab: b']],
  [{ defaultActiveId: 'b' }, { focusWrap: true }, ['Tab: b']],
  [{ orientation: 'vertical' }, { orientation: 'horizontal' }, ['Tab: a', 'ArrowDown: b']],
  [{}, { rtl: false, focusLoop: false }, ['Tab: a', 'ArrowLeft: a']],
  [{ rtl: true }, {}, ['Tab: a', 'ArrowLeft: b']],
  [{ focusLoop: false }, { orientation: 'vertical' }, ['Tab: a', 'ArrowUp: a', 'ArrowDown: b']],
])('a provider with %j around a toolbar with %j', async (outer, inner, steps) => {
  const { element } = render(
    <ToolbarProvider {...outer}>
      <Toolbar {...inner}>{items('abc')}</Toolbar>
    </ToolbarProvider>,
  );
  await expect.poll(() => byId('c').tabIndex).toBe(-1);
  await walk(...steps);
  expect(css(element, 'direction')).toBe(outer.rtl ? 'rtl' : 'ltr');
});

test('a toolbar inside another has a state of its own', async () => {
  const { element } = await show({}, [
    ...items('ab'),
    <Toolbar key="inner" orientation="vertical" focusWrap>
      {items('xy')}
    </Toolbar>,
  ]);
  await walk('Tab: a', 'ArrowRight: b', 'Tab: x', 'ArrowDown: y');
  expect(element.ariaOrientation).toBe('horizontal');
});

test('a controlled active item, an outside store and a provider', async () => {
  function Controlled() {
    const [activeId, setActiveId] = useState<string | null | undefined>('b');
    const store = useToolbarStore();
    return (
      <>
        <Toolbar id="controlled" title={`${activeId}`} activeId={activeId} setActiveId={setActiveId}>
          {items('abc')}
        </Toolbar>
        <button onClick={() => store.move('y')}>move</button>
        <Toolbar store={store} focusWrap>
          {items('xy')}
        </Toolbar>
        <ToolbarProvider orientation="vertical">
          <Toolbar focusShift>{items('pq')}</Toolbar>
        </ToolbarProvider>
      </>
    );
  }
  render(<Controlled />);
  await expect.poll(() => byId('a').tabIndex).toBe(-1);
  await walk('Tab: b', 'ArrowRight: c', 'Tab: move', 'Enter: y', 'Tab: p', 'ArrowDown: q');
  expect(byId('controlled').title).toBe('c');
});

describe('composition', () => {
  const composed = (
    <Toolbar aria-label="Tools" render={<Inline spacing="small" />}>
      <ToolbarItem as={Button} tone="critical">
        Delete
      </ToolbarItem>
      <ToolbarSeparator />
      <MenuProvider>
        <ToolbarItem render={<MenuButton />}>More</ToolbarItem>
        <Menu>
          <MenuItem>Rename</MenuItem>
        </Menu>
      </MenuProvider>
      <ToolbarItem asChild>
        <a id="help" href="#help">
          Help
        </a>
      </ToolbarItem>
      <ToolbarItem aria-pressed>Bold</ToolbarItem>
      <ToolbarInput aria-label="Find" placeholder="Find" />
    </Toolbar>
  );

  test("each part is one element, with both sides' behaviour", async () => {
    const { container, element } = render(composed);
    expect([...container.querySelectorAll('*')].map((node) => node.localName)).toEqual([
      'div',
      'button',
      'hr',
      'button',
      'a',
      'button',
      'input',
    ]);
    expect([element.role, css(element, 'gap'), css(element.firstElementChild, 'backgroundColor')]).toEqual([
      'toolbar',
      '8px',
      tokenColor('critical'),
    ]);
    expect([...container.querySelectorAll('button')].map((node) => node.type)).toEqual(['button', 'button', 'button']);
    await walk('Tab: Delete', 'ArrowRight: More', 'ArrowDown: Rename', 'Escape: More', 'ArrowRight: Help');
    expect(byId('help')).toHaveAttribute('data-active-item');
  });

  test.each(['light', 'dark'] as const)('axe passes in %s mode, closed and open', async (mode) => {
    render(<Theme mode={mode}>{composed}</Theme>);
    expect(await violations()).toEqual([]);
    await userEvent.click(page.getByRole('button', { name: 'More' }));
    await expect.element(page.getByRole('menu')).toBeVisible();
    expect(await violations()).toEqual([]);
  });

  test('preventDefault on either side skips the built-in behaviour', async () => {
    const onKeyDown = (event) => event.key === 'ArrowRight' && event.preventDefault();
    await show({}, [...items('a', { onKeyDown }), ...items('b', { render: <Button onKeyDown={onKeyDown} /> })]);
    await walk('Tab: a', 'ArrowRight: a', 'End: b', 'ArrowRight: b');
  });

  test('a lazy render works', async () => {
    const link = lazy(() => Promise.resolve({ default: <a href="#x">lazy</a> }));
    render(
      <Suspense>
        <Toolbar>
          <ToolbarItem render={link} autoFocus />
        </Toolbar>
      </Suspense>,
    );
    await expect.poll(active).toBe('lazy');
  });
});
