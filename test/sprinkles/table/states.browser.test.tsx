import { Box, Button, Card } from 'sheer-ui';
import { beforeEach, expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { needs } from '../../support/engine.js';
import { css, emulateMedia, emulateTouch, setWidth } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const states = [
  'groupHover',
  'groupOpen',
  'focusWithin',
  'hover',
  'focus',
  'active',
  'open',
  'selected',
  'invalid',
  'disabled',
];

/** Each state gives an opacity of its own, by which it can be read back. */
const opacity = Object.fromEntries(states.map((state, index) => [state, `[0.${index + 10}]`]));
const stateOf = (id) => states[Math.round(css(byId(id), 'opacity') * 100) - 10];
const is = (id, state) => expect.poll(() => stateOf(id)).toBe(state);

beforeEach(() => commands.parkMouse());

test('groupHover holds while the group is hovered or has keyboard focus', async () => {
  render(
    <>
      <div data-group>
        <button id="button">a</button>
        <Box id="inside" opacity={opacity} />
      </div>
      <Box id="outside" opacity={opacity} />
    </>,
  );
  await userEvent.tab();
  await is('inside', 'groupHover');
  byId('button').blur();
  await is('inside', undefined);
  await userEvent.click(byId('button'));
  expect([stateOf('inside'), stateOf('outside')]).toEqual(['groupHover', undefined]);
  // A click leaves the focus behind, but not a visible one.
  await commands.parkMouse();
  await is('inside', undefined);
});

/** Markup as a Dialog and a popup have it. */
const panels = {
  dialog: ({ children, ...props }) => (
    <dialog open {...props} style={{ position: 'static' }}>
      {children}
    </dialog>
  ),
  popup: (props) => (
    <div data-popup>
      <div {...props} />
    </div>
  ),
};

test.each([
  ['dialog', 'popup'],
  ['popup', 'dialog'],
])('inside a %s, and a %s in that, only the groups of the same panel count', async (outer, inner) => {
  const [Outer, Inner] = [panels[outer], panels[inner]];
  const hover = { base: '[0.1]', groupHover: 1 };
  const probe = (id) => <Box key={id} id={id} opacity={hover} visibility={{ base: 'hidden', groupOpen: 'visible' }} />;
  render(
    <div data-group aria-expanded>
      {probe('page')}
      <Outer>
        {probe('loose')}
        <div data-group>{probe('idle')}</div>
        <div data-group aria-expanded>
          {probe('row')}
          <Inner>{probe('deep')}</Inner>
          <Inner data-group aria-expanded>
            {probe('own')}
            <button id="button">a</button>
          </Inner>
        </div>
      </Outer>
    </div>,
  );
  const ids = ['page', 'loose', 'idle', 'row', 'deep', 'own'];
  const having = (property, value) => ids.filter((id) => `${css(byId(id), property)}` === value);
  const following = ['page', 'row', 'own'];
  expect([having('opacity', '1'), having('visibility', 'visible')]).toEqual([[], following]);
  await userEvent.hover(byId('button'));
  await expect.poll(() => having('opacity', '1')).toEqual(following);
  await commands.parkMouse();
  await expect.poll(() => having('opacity', '1')).toEqual([]);
  await userEvent.keyboard('{Shift}');
  byId('button').focus({ focusVisible: true });
  await expect.poll(() => having('opacity', '1')).toEqual(following);
});

test('open and groupOpen follow a disclosure, a popover and aria-expanded', async () => {
  render(
    <>
      <Box as="details" id="details" data-group opacity={opacity}>
        <summary id="summary">
          <Box as="span" id="marker" opacity={opacity} />a
        </summary>
      </Box>
      <Box id="popover" popover="manual" opacity={opacity} />
      <Box id="expanded" aria-expanded opacity={opacity} />
      <Box id="collapsed" aria-expanded={false} opacity={opacity} />
    </>,
  );
  const all = () => ['details', 'marker', 'popover', 'expanded', 'collapsed'].map(stateOf);
  expect(all()).toEqual([undefined, undefined, undefined, 'open', undefined]);
  await userEvent.click(byId('summary'));
  byId('popover').showPopover();
  await expect.poll(all).toEqual(['open', 'groupOpen', 'open', 'open', undefined]);
});

test('focusWithin holds around the focus, and yields to hover', async () => {
  render(
    <Box id="box" opacity={opacity}>
      <input />
    </Box>,
  );
  await userEvent.tab();
  await is('box', 'focusWithin');
  await userEvent.hover(byId('box'));
  await is('box', 'hover');
});

test('selected follows a checkbox and the ARIA states', async () => {
  render(<Box as="input" type="checkbox" id="box" opacity={opacity} />);
  await userEvent.tab();
  await is('box', 'focus');
  await userEvent.keyboard(' ');
  await is('box', 'selected');
  for (const [name, on] of Object.entries({ selected: true, checked: 'mixed', pressed: true, current: 'page' })) {
    render(
      [on, false].map((value) => (
        <Box key={value} id={name + value} {...{ [`aria-${name}`]: value }} opacity={opacity} />
      )),
    );
    expect([stateOf(name + on), stateOf(`${name}false`)]).toEqual(['selected', undefined]);
  }
});

test('invalid waits for the user, or follows aria-invalid', async () => {
  render(
    <>
      <Box as="input" id="typed" type="email" required opacity={opacity} />
      <Box as="input" id="marked" aria-invalid opacity={opacity} />
    </>,
  );
  expect([stateOf('typed'), stateOf('marked')]).toEqual([undefined, 'invalid']);
  await userEvent.type(byId('typed'), 'a');
  await userEvent.tab();
  await is('typed', 'invalid');
});

test.each([{ disabled: true }, { 'aria-disabled': true }])('hover and active never hold with %j', async (props) => {
  const { hover, active } = opacity;
  render(
    <Box as="button" id="box" opacity={{ hover, active }} {...props}>
      a
    </Box>,
  );
  await userEvent.hover(byId('box'), { force: true });
  await commands.mouseButton('down');
  const state = stateOf('box');
  await commands.mouseButton('up');
  expect(state).toBeUndefined();
});

test('of the states that hold, the latest in the table wins, and any beats a breakpoint', async () => {
  const marks = [
    { 'aria-expanded': true },
    { 'aria-selected': true },
    { 'aria-invalid': true },
    { 'aria-disabled': true },
  ];
  const node = (count) => (
    <Box id="box" opacity={{ ...opacity, wide: 0 }} {...Object.assign({}, ...marks.slice(0, count))} />
  );
  await setWidth('wide');
  const view = render(node(0));
  expect(css(view.element, 'opacity')).toBe('0');
  expect([1, 2, 3, 4].map((count) => (view.rerender(node(count)), stateOf('box')))).toEqual(states.slice(-4));
});

test('no hover sticks on a touch screen, of a prop or of a component', async () => {
  needs('touch');
  await emulateTouch();
  render(
    <Card as="a" href="#a" id="card" data-group transition="none">
      <Button id="button" opacity={opacity} transition="none">
        a
      </Button>
    </Card>,
  );
  const looks = () => [stateOf('button'), css(byId('button'), 'backgroundColor'), css(byId('card'), 'borderColor')];
  const before = looks();
  await userEvent.hover(byId('button'));
  expect([byId('button').matches(':hover'), looks()]).toEqual([true, before]);
});

test('display takes print, over every width', async () => {
  needs('print');
  const { element } = render(<Box display={{ desktop: 'flex', print: 'none' }} />);
  expect(css(element, 'display')).toBe('flex');
  await emulateMedia({ media: 'print' });
  expect(css(element, 'display')).toBe('none');
});
