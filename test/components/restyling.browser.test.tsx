// A style prop replaces one part of a look. What is left of that look must still go with it.
import { Box, Select, Theme } from 'sheer-ui';
import { Combobox, ComboboxItem, ComboboxList, ComboboxProvider } from 'sheer-ui/combobox';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { describe, expect, test } from 'vitest';
import { contrast } from '../support/contrast.js';
import { walk } from '../support/keys.js';
import { css, setWidth, tokenColor } from '../support/page.js';
import { byId, render } from '../support/render.js';

/** The classes of every look in the stylesheet: each component and part, and each of its variants. */
function allLooks() {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map(({ cssText }) => cssText));
  const names = [...new Set(rules.join('').match(/(?<=\.)sh-[A-Z][\w-]*/g))];
  expect(names.length).toBeGreaterThan(80);
  return [...names.map((name) => (name.includes('_') ? `${name.split('_')[0]} ${name}` : name)), 'sh-Toggle sh-Button'];
}

const states = [{}, { 'data-active-item': '' }, { 'aria-checked': true }, { 'aria-orientation': 'vertical' }];

/** Renders each look in each state, and gives the classes of those that fail a check. */
function failing(props, isRight, mode?) {
  const { element } = render(
    <Theme mode={mode}>
      {allLooks().flatMap((className) =>
        states.map((state, index) => (
          <Box key={className + index} title={className} className={className} {...state} {...props} />
        )),
      )}
    </Theme>,
  );
  return [...new Set([...element.children].filter((node) => !isRight(node)).map((node) => node.title))];
}

const ratioOf = (node) => contrast(css(node, 'color'), css(node, 'backgroundColor'), tokenColor('surface', node));

test.each(['div', 'ul', 'fieldset', 'button'])(
  "a border's width alone is not drawn in the text colour, on a %s",
  (as) => {
    const sides = ['Top', 'Right', 'Bottom', 'Left'];
    const isRight = (node) => sides.every((side) => css(node, `border${side}Color`) !== 'rgb(1, 2, 3)');
    // A Spinner's ring is its border, and an arrow has its popup's.
    expect(failing({ as, borderWidth: 'thin', style: { color: 'rgb(1, 2, 3)' } }, isRight)).toEqual(
      allLooks().filter((name) => /^sh-Spinner|Arrow$/.test(name)),
    );
  },
);

describe.each(['light', 'dark'])('in %s mode', (mode) => {
  test.each(['surfaceMuted', { tablet: 'accentSubtle' }])(
    'every look can be read on the background %j',
    (background) => {
      const unreadable = failing({ background }, (node) => ratioOf(node) >= 4.5, mode);
      expect(unreadable).toEqual([]);
    },
  );

  const backgrounds = [
    'surface',
    'accent',
    'critical',
    'cautionSubtle',
    'text',
    'transparent',
    '[#222]',
    '[#eee]',
    '[#0002]',
  ];

  test('an active item can be read on any background, whether or not its condition holds', async () => {
    const items = backgrounds.flatMap((value) => [
      value,
      { tablet: value },
      { hover: value },
      { base: 'positive', tablet: value },
    ]);
    const coloured = [{ hover: 'criticalSubtle' }, { tablet: 'surfaceMuted' }, undefined].map((background) => ({
      color: 'critical',
      background,
    }));
    const { element } = render(
      <Theme mode={mode} marginTop="xlarge" pointerEvents="none">
        {[...items.map((background) => ({ background })), ...coloured].map((props, key) => (
          <Box key={key} className="sh-MenuItem" data-active-item {...props} />
        ))}
      </Theme>,
    );
    for (const breakpoint of ['desktop', 'base']) {
      await setWidth(breakpoint);
      expect([...element.children].filter((node) => ratioOf(node) < 4.5).map((node) => node.outerHTML)).toEqual([]);
    }
  });

  test.each([
    { multiple: true, defaultValue: ['Pear'] },
    { size: 3, defaultValue: 'Pear' },
  ])('each option of a Select list can be read, with %j', (props) => {
    const { element } = render(
      <Theme mode={mode}>
        {[Select, 'select'].map((List, key) => (
          <List key={key} {...props}>
            <option>Pear</option>
            <option>Plum</option>
          </List>
        ))}
      </Theme>,
    );
    const [ours, native] = element.children;
    expect(Math.min(...[...ours.options].map(ratioOf))).toBeGreaterThan(4.5);
    // With the focus, the chosen one has the system's colours.
    const [ratio, nativeRatio] = [ours, native].map((list) => {
      list.focus();
      return ratioOf(list.options[0]);
    });
    expect(ratio).toBeGreaterThanOrEqual(Math.min(nativeRatio, 4.5));
  });
});

const lookOf = (id) => ['color', 'backgroundColor', 'outlineColor'].map((key) => css(byId(id), key));
const tokens = (...names) => names.map((name) => (name ? tokenColor(name) : 'rgba(0, 0, 0, 0)'));

test('an active MenuItem keeps the accent until its own background holds, and has a ring if that always does', async () => {
  render(
    <MenuProvider>
      <MenuButton>Shape</MenuButton>
      <Menu pointerEvents="none">
        <MenuItem id="focus" background={{ focus: 'surfaceMuted' }}>
          Round
        </MenuItem>
        <MenuItem id="disabled" background={{ disabled: 'surfaceMuted' }}>
          Square
        </MenuItem>
        <MenuItem id="always" background={{ tablet: 'surfaceMuted' }}>
          Oval
        </MenuItem>
      </Menu>
    </MenuProvider>,
  );
  await walk('Tab: Shape', 'Enter: Round');
  expect(lookOf('focus')).toEqual(tokens('text', 'surfaceMuted', null));
  await walk('ArrowDown: Square');
  expect(lookOf('disabled')).toEqual(tokens('onAccent', 'accent', null));
  await walk('ArrowDown: Oval');
  expect(lookOf('always')).toEqual(tokens('text', 'surfaceMuted', 'focus'));
});

test('a ComboboxItem does the same', async () => {
  render(
    <ComboboxProvider>
      <Combobox id="input" />
      <ComboboxList>
        <ComboboxItem id="oak" value="Oak" background={{ selected: 'accentSubtle' }} />
      </ComboboxList>
    </ComboboxProvider>,
  );
  await walk('Tab: input', 'ArrowDown: Oak');
  expect(lookOf('oak').slice(0, 2)).toEqual(tokens('text', 'accentSubtle'));
});
