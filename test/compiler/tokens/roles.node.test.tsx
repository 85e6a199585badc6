// Tokens of the files that have a built-in one's name, and what the components make of them.
import { readFileSync } from 'node:fs';
import { renderToStaticMarkup } from 'react-dom/server';
import { Theme } from 'sheer-ui';
import { expect, test } from 'vitest';
import { roles, suitsRole } from '../../../src/compiler/tokens/names/roles.js';
import { defaultTokens } from '../../../src/tokens/defaults.js';
import { referencesIn } from '../../../src/tokens/names.js';
import { newPage } from '../../support/chromium.js';
import { stylesheetFor } from '../stylesheet/build-app.js';
import { length, read, resolver, token } from './read.js';

const withheldBy = async (tokens, config?) =>
  (await read({ 'a.json': tokens }, config)).set.standIns.map(({ scale, name }) => `${scale}.${name}`);

test('each token that a recipe reads has a range, which its built-in value is in', () => {
  const inRecipes = referencesIn(readFileSync('dist/recipes.json', 'utf8'))
    .filter(({ scale }) => !['color', 'fontFamily', 'easing', 'shadow'].includes(scale))
    .map(({ scale, name }) => `${scale} ${name}`);
  const ranged = Object.entries(roles).flatMap(([scale, ranges]) => Object.keys(ranges).map((name) => [scale, name]));
  expect(new Set(ranged.map((pair) => pair.join(' ')))).toEqual(new Set(inRecipes));
  expect(ranged.filter(([scale, name]) => !suitsRole(scale, name, defaultTokens[scale][name]))).toEqual([]);
});

test.each([
  ['size', 'large', ['40rem', 'min(90vw, 600px)', '70ch', 'var(--wide)'], ['56px', '3.5rem', '100%', 'auto', '2400px']],
  ['size', 'control', ['32px', 'calc(1rem + 12pt)'], ['4px', '320px']],
  ['space', 'medium', ['12px', 'clamp(0.5rem, 1vw, 1rem)'], ['8px 16px', '-16px', '96px', '5%']],
  ['radius', 'full', ['100px', '624.9375rem'], ['0', '4px', '50%']],
  ['radius', 'small', ['0', '8px'], ['9999px', '4px 4px 0 0']],
  ['borderWidth', 'thin', ['0.5px', '2px'], ['0', '8px', '1px 0']],
  ['fontSize', 'small', ['13px', '87.5%', '0.8em'], ['32px', '0.875px', '300%']],
  ['lineHeight', 'small', ['1.2', '20px', '140%', 'normal'], ['8px', '44px', '0.5']],
  ['fontWeight', 'regular', ['Book'], ['100', 'Bold']],
  ['letterSpacing', 'tight', ['-2%', '-0.5px'], ['-1em']],
  ['opacity', 'disabled', ['38%'], ['0', '0.12', '1']],
  ['duration', 'slow', ['0.5s'], ['0ms', '10s']],
  ['zIndex', 'popover', ['30'], ['-1']],
])('%s.%s reaches the components as one of %j, and not of %j', async (scale, name, suited, unsuited) => {
  const file = (value) => ({ [scale]: { step: token(value), [name]: token(`{${scale}.step}`) } });
  for (const value of [...suited, ...unsuited]) {
    const { own, set } = await read({ 'a.json': file(value) }, { groups: { [scale]: scale } });
    expect(own[scale], value).toHaveProperty(name);
    expect(set.standIns, value).toEqual(
      suited.includes(value) ? [] : [{ scale, name, value: defaultTokens[scale][name] }],
    );
  }
});

test('a line height is judged beside the font size that the components get', async () => {
  const text = (size, line) => ({ fontSize: { medium: length(size) }, lineHeight: { medium: length(line) } });
  expect(await withheldBy(text('22px', '36px'))).toEqual([]);
  expect(await withheldBy(text('22px', '18px'))).toEqual(['lineHeight.medium']);
  expect(await withheldBy(text('36px', '44px'))).toEqual(['fontSize.medium', 'lineHeight.medium']);
});

test('the summary names what was withheld, and its line of config hands that over', async () => {
  const files = { 'a.json': { sizing: { large: length('56px') }, radius: { small: length('2px') } } };
  const { summary } = await read(files);
  expect(summary).toContain('restyle the components: radius small (from radius).');
  expect(summary).toContain('size.large (56px)');
  const { set, own } = await read(files, `{ ${/tokens: .*/.exec(summary)[0]} }`);
  expect([set.standIns, own.size]).toEqual([[], { large: '56px' }]);
  await expect(read({}, { tokens: { size: { large: '{size.large}' } } })).rejects.toThrow(/size\.large.*size\.large/);
});

const app = `
  import { Box, Button, Stack, Theme } from 'sheer-ui';
  import { Dialog } from 'sheer-ui/dialog';
  export default (props) => (
    <Theme name={props.name}><Dialog /><Box width="large" /><Stack dividers spacing="small"><Button /><Button /></Stack></Theme>
  );`;

/** The Dialog's width and that of `width="large"`, inside each nest of Themes. */
async function widthsIn(tokens, config, nests) {
  const css = await stylesheetFor({ 'app.jsx': app, 'a.json': tokens }, config, { sources: 'a.json' });
  const inner = <p className="sh-Dialog sh-width-large" />;
  const markup = nests.map((themes) =>
    renderToStaticMarkup(themes.reduceRight((child, props) => <Theme {...props}>{child}</Theme>, inner)),
  );
  const { page } = await newPage();
  await page.setContent(`<style>${css}p{display:none!important}</style>${markup.join('')}`);
  return page.$$eval('p', (nodes) => nodes.map(getComputedStyle).map(({ maxWidth, width }) => `${maxWidth} ${width}`));
}

const large = (value) => ({ sizing: { large: length(value) } });

test("a prop has the files' value, and the Dialog its own until the config or a Theme gives another", async () => {
  const given = { tokens: { size: { large: { light: '30px', dark: '40px' } } } };
  const config = { themes: { wide: { size: { large: 900 } }, same: { size: { large: '{size.large}' } } } };
  const nests = [[], [{ name: 'wide' }], [{ name: 'wide' }, { name: 'default' }], [{ name: 'same' }]];
  expect(await widthsIn(large('56px'), config, [...nests, [given], [{ ...given, mode: 'dark' }, {}]])).toEqual([
    '512px 56px',
    '900px 900px',
    '512px 56px',
    '56px 56px',
    '30px 30px',
    '40px 40px',
  ]);
});

test('each theme and mode is judged by itself, also where several axes make the value', async () => {
  const tokens = resolver(
    { ...large('{unit} * {zoom}'), unit: length('600px'), zoom: token(1, 'number') },
    {
      scheme: { light: {}, dark: { unit: length('50px') } },
      density: { roomy: {}, tiny: { zoom: token(0.1, 'number') } },
      brand: { house: {}, moss: { unit: length('700px') } },
    },
  );
  const nests = [[], [{ mode: 'dark' }], [{ name: 'moss' }], [{ name: 'tiny' }, { name: 'moss' }]];
  expect(await widthsIn(tokens, {}, [...nests, [{ name: 'tiny' }, { name: 'roomy' }]])).toEqual([
    '600px 600px',
    '512px 50px',
    '700px 700px',
    '512px 70px',
    '600px 600px',
  ]);
});

test("the config's value stands in where a theme of the files does not suit", async () => {
  const tokens = resolver({ ...large('56px'), wall: length('640px') }, { density: { roomy: {}, tiny: large('40px') } });
  const config = { tokens: { size: { large: '{size.wall}' } } };
  expect(await widthsIn(tokens, config, [[], [{ name: 'tiny' }]])).toEqual(['640px 640px', '640px 40px']);
});

test("dividers and the focus ring keep the built-in widths, and the config's styles read the files'", async () => {
  const tokens = { borderWidth: { thin: length('0'), thick: length('12px') } };
  const components = {
    FocusRing: { base: { outlineColor: 'critical' } },
    Button: { base: { borderTopWidth: 'thick' } },
  };
  const css = await stylesheetFor({ 'app.jsx': app, 'a.json': tokens }, { components }, { sources: 'a.json' });
  expect(css).not.toContain('var(--sheer-borderWidth-thin)');
  expect(css).toContain('row-rule:var(--sh-role-borderWidth-thin)');
  expect(css).toContain('outline:var(--sh-role-borderWidth-thick)');
  expect(css).toMatch(/sh-Button.*outline-color:var\(--sheer-color-critical\)/);
  expect(css).toMatch(/sh-Button.*var\(--sheer-borderWidth-thick\)/);
});
