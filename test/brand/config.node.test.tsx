import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { Badge, Button, Link, Theme } from 'sheer-ui';
import { brandTokens } from 'sheer-ui/brand';
import { describe, expect, test, vi } from 'vitest';
import { toHex } from '../../src/brand/colors.js';
import { classesWithRules, commandSheet, lostIn, sessionFor, stylesheetFor } from '../compiler/stylesheet/build-app.js';
import { color, read } from '../compiler/tokens/read.js';
import { newPage } from '../support/chromium.js';

const [navy, orange] = ['#0b3d91', '#ff9500'];
const hexOf = ({ paletteIn }, name, mode = 'light', theme?) => toHex(paletteIn(mode, theme).token(name));

describe('brand', () => {
  test('gives what brandTokens gives', async () => {
    const brand = { accent: navy, neutral: '#78716c', radius: 6, font: 'Geist' };
    const [project, expected] = [await read({}, { brand }), brandTokens(brand)];
    for (const [name, value] of Object.entries(expected.color).filter(([, one]) => one.light?.startsWith('#')))
      expect([name, hexOf(project, name), hexOf(project, name, 'dark')]).toEqual([name, value.light, value.dark]);
    expect(project.own).toMatchObject({ radius: expected.radius, fontFamily: expected.fontFamily });
  });

  test('no colours draw a warning, in the default theme or a named one', async () => {
    const hex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
    for (const [accent, neutral, info, other, tint] of fc.sample(fc.tuple(hex, hex, hex, hex, hex), {
      seed: 25,
      numRuns: 25,
    })) {
      const themes = { other: { brand: { accent: other } }, tinted: { brand: { neutral: tint } } };
      const config = { brand: { accent, neutral }, tones: { info }, themes };
      expect((await read({}, config)).summary, JSON.stringify(config)).not.toContain('Warning');
    }
  });

  test("an alias follows a project's token into each mode and theme", async () => {
    const project = await read(
      { 'a.json': { blue: color(navy) } },
      { brand: { accent: '{color.blue}' }, themes: { sun: { color: { blue: orange } } } },
    );
    expect([hexOf(project, 'accent'), hexOf(project, 'accent', 'light', 'sun')]).toEqual([navy, orange]);
    expect(project.summary).not.toContain('Warning');
  });

  test("the config's tokens beat it, and the other roles are worked out around them", async () => {
    const project = await read(
      {},
      { brand: { accent: navy, radius: 6 }, tokens: { color: { accent: orange }, radius: { large: 1 } } },
    );
    expect([hexOf(project, 'accent'), hexOf(project, 'accent', 'dark')]).toEqual([orange, orange]);
    expect([project.own.radius.large, project.summary.includes('Warning')]).toEqual(['1px', false]);
  });

  test.each([
    [{ brand: { accent: 'blu' } }, /brand\.accent: "blu" is not a colour/],
    [{ brand: { accent: '#0b3d9180' } }, /not opaque/],
    [{ brand: { accent: '{color.acent}' } }, /\{color\.acent\}, which is not a token[^]*"accent"/],
    [{ brand: { acent: 'red' } }, /"acent" is not one of its keys/],
    [{ brand: { radius: -1 } }, /brand\.radius: /],
    [{ themes: { sun: { brand: { neutral: 3 } } } }, /themes\.sun\.brand\.neutral: 3 /],
    [{ tones: { text: 'red' } }, /tones\.text: the colour "text" has another role/],
    [{ tones: { 'a b': 'red' } }, /cannot name a tone/],
    [{ tones: { neutral: 'red' } }, /brand\.neutral/],
    [{ tones: { accent: 'red' }, brand: { accent: 'blue' } }, /Remove one of the two/],
  ])('%j stops the build', async (config, message) => {
    await expect(read({}, config)).rejects.toThrow(message);
  });
});

describe('the summary', () => {
  /** The lines of config that end a note. */
  const adviceIn = (summary, lead) => `{ ${summary.split(lead)[1].split('\n').slice(1).join('\n')} }`;

  test.each([
    ['a navy accent', { accent: navy }, /onAccent needs 4\.5:1, and has 1\.7:1 on accent in dark mode/],
    ['an orange accent', { accent: orange }, /accentText needs 4\.5:1, and has 1\.8:1 on .* in light mode/],
    ['a yellow caution', { caution: 'yellow' }, /cautionText needs/],
    ['pale muted text', { textMuted: '#aaaaaa' }, /textMuted needs 4\.5:1/],
    ['a faint focus ring', { focus: '#dddddd' }, /focus needs 3:1/],
  ])('warns of %s, and the fix that it names holds', async (_, colors, warning) => {
    const files = { 'a.json': Object.fromEntries(Object.entries(colors).map(([name, value]) => [name, color(value)])) };
    const { summary } = await read({}, { tokens: { color: colors } });
    expect(summary).toMatch(warning);
    expect((await read(files, adviceIn(summary, 'To fix that'))).summary).not.toContain('Warning');
  });

  test("warns of a shadcn theme's faint ring and muted text, and the fix that it names holds", async () => {
    const files = {
      'theme.css': `:root { --background: #fff; --foreground: #111; --muted: #f1f5f9; --muted-foreground: #64748b;
        --primary: #0f172a; --primary-foreground: #fff; --ring: #cbd5e1 }
        .dark { --background: #020617; --foreground: #eee; --muted: #1e293b; --muted-foreground: #94a3b8;
        --primary: #f8fafc; --primary-foreground: #000; --ring: #334155 }`,
    };
    const { summary } = await read(files);
    expect(summary).toMatch(/focus needs[^]*textMuted needs/);
    expect((await read(files, adviceIn(summary, 'To fix that'))).summary).not.toContain('Warning');
  });

  test('names the theme in which a pair falls short', async () => {
    const { summary } = await read({}, { themes: { sun: { color: { onAccent: 'gray' } } } });
    expect(summary).toMatch(/in the theme sun, [^]*onAccent needs/);
  });

  test('warns of a pair that a restyled component has', async () => {
    const components = { Badge: { base: { color: 'textMuted', background: 'accent' } } };
    const { project } = await sessionFor({}, { components }).update();
    expect(project.notes.remarks.join()).toContain('components.Badge puts textMuted on accent');
  });

  test('proposes a brand for a set that leaves the components as they were, until there is one', async () => {
    const shades = (...values) => Object.fromEntries(values.map((value, index) => [index * 400 + 100, color(value)]));
    const files = {
      'a.json': {
        red: shades('#fee', '#c00'),
        brand: shades('#dbeafe', '#2563eb', '#1e3a8a'),
        gray: shades('#eee', '#6b7280'),
      },
    };
    const advice = adviceIn((await read(files)).summary, "Sheer's own accent");
    expect(advice).toContain("brand: { accent: '{color.brand.500}', neutral: '{color.gray.500}' }");
    expect((await read(files, advice)).summary).not.toMatch(/Warning|Sheer's own accent/);
  });

  test("a set's accentText that is a label on the fill does not colour Links", async () => {
    const project = await read({ 'a.json': { accentText: color('white') } });
    expect(project.summary).toContain("onAccent: '{color.accentText}'");
    expect(hexOf(project, '~accentText')).toBe(hexOf(project, 'accent'));
  });
});

describe('tones', () => {
  const config = {
    brand: { accent: navy },
    tones: { info: '#0369a1', spare: 'purple' },
    themes: { sun: { brand: { accent: orange } } },
  };
  const app = (
    <>
      <Button id="accent" />
      <Button id="info" tone="info" />
      <Badge id="badge" tone="info" variant="solid" />
      <Theme name="sun">
        <Button id="sun" />
        <Link id="link" href="/" />
      </Theme>
    </>
  );
  const files = {
    'app.tsx': `import { Badge, Button, Link, Theme } from 'sheer-ui';
      export default <Theme name="sun"><Button /><Button tone="info" /><Badge tone="info" variant="solid" /><Link href="/" /></Theme>;`,
  };

  test.each([
    ['pruned', () => stylesheetFor(files, config)],
    ['whole', () => commandSheet(config)],
  ])('an added one and a theme with its own brand reach the components in a %s stylesheet', async (_, build) => {
    // This project's tones and themes are not this checkout's.
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const [sheet, html] = [await build(), renderToStaticMarkup(app)];
    const { page, css } = await newPage();
    await page.setContent(`<!doctype html><style>${sheet}</style>${html}`);
    const fills = await Promise.all(['#accent', '#info', '#badge', '#sun'].map((id) => css(id, 'backgroundColor')));
    expect(fills).toEqual(['rgb(11, 61, 145)', 'rgb(3, 105, 161)', 'rgb(3, 105, 161)', 'rgb(255, 149, 0)']);
    expect(await css('#link', 'color')).not.toBe(fills[3]);
    expect(lostIn(html, sheet)).toEqual([]);
  });

  test('one that the app does not use costs nothing, and each has its types', async () => {
    const session = sessionFor(files, config);
    const { css } = await session.update();
    expect([classesWithRules(css).has('sh-Button_tone-info'), css.includes('color-spare')]).toEqual([true, false]);
    const types = readFileSync(join(session.out, 'tokens.d.ts'), 'utf8');
    for (const name of ['info', 'infoSubtle', 'infoText', 'onInfo']) expect(types).toContain(`"${name}"`);
    expect(types).toMatch(/tone:\s*(\| )?"info"/);
  });
});
