import { readFileSync } from 'node:fs';
import { renderToStaticMarkup } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { allParts, roleOf } from '../../../dist/compiler/restyle/parts.js';
import { newPage } from '../../support/chromium.js';
import { classesWithRules, commandSheet, stylesheetFor } from '../stylesheet/build-app.js';
import { Controls, Widgets } from './app.js';

// This project's variants are not this checkout's.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const [red, green, blue, grey] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)', 'rgb(9, 9, 9)'];
const shadow = `${grey} 1px 1px 0px 0px`;
const config = {
  tokens: { color: { critical: red, positive: green, accent: blue, ink: grey } },
  conditions: { marked: '&[data-marked]' },
  components: {
    Button: {
      base: { borderRadius: 'full', paddingInline: { base: 'large', extraWide: 'xlarge' }, cursor: 'default' },
      variants: {
        variant: {
          solid: { boxShadow: `[${shadow}]` },
          link: { color: { base: 'accent', marked: 'positive' }, background: 'transparent' },
        },
      },
      compoundVariants: [{ variants: { variant: ['soft', 'link'], size: 'large' }, style: { borderRadius: 'none' } }],
    },
    Badge: { variants: { variant: { dot: { width: { before: '8' } } } } },
    Card: { base: { borderRadius: 'none', opacity: 'muted' } },
    Text: { base: { fontSize: 'xsmall' } },
    FieldLabel: { base: { color: 'ink' } },
    Input: { base: { borderColor: { base: 'ink', hover: 'positive' } } },
    MenuItemRadio: { base: { color: 'positive' } },
    MenuItem: { base: { color: { base: 'ink', highlighted: 'accent' }, background: { highlighted: 'ink' } } },
    MenuButton: { base: { color: 'critical', borderWidth: 'thick' } },
    Tab: { base: { color: 'positive', borderColor: { before: 'critical' } } },
    FocusRing: { base: { outlineColor: 'positive', outlineOffset: 'xsmall', boxShadow: 'none' } },
  },
};
const files = { 'app.tsx': readFileSync('test/compiler/restyle/app.tsx', 'utf8') };

describe.each([
  ['pruned', () => stylesheetFor(files, config, { prune: 'tight' })],
  ['whole', () => commandSheet(config)],
])('in a %s stylesheet', (kind, build) => {
  let sheet;
  async function show(element) {
    sheet ??= await build();
    const view = await newPage({ reducedMotion: 'reduce' });
    await view.page.setContent(`<!doctype html><style>${sheet}</style>${renderToStaticMarkup(element)}`);
    const each = (ids, key, pseudo?) =>
      view.page.evaluate(
        ([list, name, part]) => list.split(' ').map((id) => getComputedStyle(document.getElementById(id), part)[name]),
        [ids, key, pseudo],
      );
    return { ...view, each };
  }

  test('styles beat the recipe and lose to props, and those of a default variant reach no other', async () => {
    const { page, css, each } = await show(<Controls />);
    expect(await each('plain link soft card own', 'borderRadius')).toEqual([
      '9999px',
      '9999px',
      '0px',
      '9999px',
      '4px',
    ]);
    expect(await each('plain solid soft link', 'boxShadow')).toEqual([shadow, shadow, 'none', 'none']);
    expect([await css('#card', 'opacity'), await css('label', 'color')]).toEqual(['0.75', grey]);
    expect(await each('dot', 'content', '::before')).toEqual(['""']);

    await page.hover('#link');
    expect([await css('#link', 'color'), await css('#link', 'backgroundColor')]).toEqual([blue, 'rgba(0, 0, 0, 0)']);
    await page.$eval('#link', (node) => node.toggleAttribute('data-marked'));
    await page.setViewportSize({ width: 1600, height: 600 });
    expect([await css('#link', 'color'), await css('#link', 'paddingLeft')]).toEqual([green, '32px']);
  });

  test("the recipe's states and forms outlast a resting value", async () => {
    const { page, each } = await show(<Controls />);
    expect(await each('plain off', 'cursor')).toEqual(['default', 'not-allowed']);
    expect(await each('plain icon', 'paddingLeft')).toEqual(['24px', '2px']);
    expect(await each('outer inner', 'fontSize')).toEqual(['12px', '24px']);
    await page.hover('#invalid');
    expect(await each('valid invalid', 'borderTopColor')).toEqual([grey, red]);
    await page.hover('#valid');
    expect(await each('valid invalid', 'borderTopColor')).toEqual([green, red]);
  });

  test('one entry gives every focus ring another look', async () => {
    const { page, css } = await show(<Controls />);
    await page.keyboard.press('Tab');
    const ringOf = async (id) => {
      await page.focus(id);
      return Promise.all(['outlineColor', 'outlineOffset'].map((key) => css(id, key)));
    };
    expect(await ringOf('#plain')).toEqual([green, '4px']);
    expect(await css('#plain', 'boxShadow')).not.toBe(shadow);
    expect(await ringOf('#ring')).toEqual([green, '4px']);
    expect(await ringOf('#valid')).toEqual([green, '-1px']);
    expect(await ringOf('#invalid')).toEqual([red, '-1px']);
  });

  test("MenuItem's entry reaches every kind of item, and a Tab keeps its selected look", async () => {
    const { page, each } = await show(<Widgets />);
    expect(await each('resting opener radio', 'color')).toEqual([grey, grey, green]);
    expect(await each('opener', 'borderTopWidth')).toEqual(['0px']);
    await page.$$eval('#delete,#active,#radio,#opener', (items) =>
      items.forEach((item) => item.toggleAttribute('data-active-item', true)),
    );
    expect(await each('active radio opener', 'backgroundColor')).toEqual([grey, grey, grey]);
    expect(await each('active hint radio opener', 'color')).toEqual([blue, blue, blue, blue]);
    // As a prop, `highlighted` has a rule only where the source is read.
    expect(await each('delete', 'color')).toEqual([kind === 'pruned' ? red : blue]);

    expect((await each('first second', 'color')).map((color) => color === green)).toEqual([false, true]);
    expect(await each('first second', 'content', '::before')).toEqual(['""', 'none']);
    expect(await each('first', 'borderBottomColor', '::before')).toEqual([red]);
  });
});

test.each([
  ['surfaceMuted', 'rgb(26, 28, 35)'],
  ['[navy]', 'color(srgb 1 1 1)'],
])("on a highlight of %s, an item's text can be read with no colour given", async (highlighted, color) => {
  const sheet = await stylesheetFor(files, { components: { MenuItem: { base: { background: { highlighted } } } } });
  const { page, css } = await newPage();
  await page.setContent(`<!doctype html><style>${sheet}</style><div class="sh-MenuItem" data-active-item></div>`);
  const channels = (text) => text.match(/[\d.]+/g).map((channel) => Number(Number(channel).toFixed(1)));
  expect(channels(await css('div', 'color'))).toEqual(channels(color));
});

test('the styles of a component or a value that is not used cost nothing, and the config itself asks for no class', async () => {
  const app = { 'app.tsx': `import { Button } from 'sheer-ui'; export default <Button variant="ghost" />;` };
  const classes = [...classesWithRules(await stylesheetFor(app, config))];
  expect(classes.filter((name) => !/^sh-(Button(_iconOnly-true)?|Theme|from-source)$/.test(name))).toEqual([
    'sh-Button_variant-ghost',
  ]);
});

const parts = allParts(JSON.parse(readFileSync('dist/recipes.json', 'utf8')));

test('the default of each variant is known', () => {
  const defaults = Object.fromEntries(parts.map((part) => [part.name, part.defaults]));
  expect(defaults).toMatchObject({
    Badge: { variant: 'soft', tone: 'neutral', size: 'medium' },
    Button: { variant: 'solid', tone: 'accent', size: 'medium', loading: 'false' },
    Card: { variant: 'outline' },
    Container: { size: 'large' },
    Divider: { orientation: 'horizontal' },
    Heading: { level: '2' },
    Link: { variant: 'underline', tone: 'accent' },
  });
  const without = parts.flatMap((part) =>
    Object.keys(part.variants).flatMap((prop) => (part.defaults[prop] ? [] : `${part.name}.${prop}`)),
  );
  expect(without).toEqual(['Table.variant', 'Column.span']);
});

test("a part with another's class is named for its role, and the config's type has every entry", () => {
  expect(parts.flatMap((part) => roleOf(part) ?? [])).toEqual(['menuitemcheckbox', 'menuitemradio']);
  const types = readFileSync('src/compiler/restyle/config-types.ts', 'utf8');
  const mention = ({ name, entry }) => (entry ? `/${entry.split('/')[1] ?? 'index'}.js'` : `${name}?:`);
  expect(parts.map(mention).filter((text) => !types.includes(text))).toEqual([]);
});

test.each([
  [{ Buton: {} }, /components\.Buton: there is no such component[^]*"Button"/],
  [{ Button: { padding: 'small' } }, /Button\.padding: there is no such option[^]*base, variants/],
  [{ Button: { base: { paddng: 'small' } } }, /base\.paddng: there is no such style prop[^]*"padding"/],
  [{ Button: { base: { padding: 'smal' } } }, /base\.padding: there is no padding "smal"[^]*"small"/],
  [{ Button: { base: { padding: 12 } } }, /write "\[12px\]"/],
  [{ Button: { base: { padding: ['small'] } } }, /base\.padding: .* does not fit/],
  [{ Button: { base: { color: { hovr: 'text' } } } }, /color\.hovr: there is no such condition[^]*"hover"/],
  [{ Button: { base: { color: '[red}body{color:red]' } } }, /could leave its declaration/],
  [{ Button: { variants: { varient: {} } } }, /Button has no such variant[^]*"variant"/],
  [{ Text: { variants: { size: {} } } }, /It has none.*styled\(Text\)/],
  [{ Button: { variants: { loading: { maybe: {} } } } }, /loading is a flag/],
  [{ Button: { variants: { size: { 'a{}': {} } } } }, /cannot name a value/],
  [{ Button: { compoundVariants: [{ variants: { size: 'larg' }, style: {} }] } }, /no size "larg"[^]*"large"/],
  [{ Button: { compoundVariants: [{ variants: {} }] } }, /compoundVariants\.0\.style: undefined does not fit/],
  [{ FocusRing: { variants: {} } }, /The options are base/],
])('the components %j stop the build', async (components, message) => {
  await expect(stylesheetFor({}, { components })).rejects.toThrow(message);
});
