import { formatHex } from 'culori';
import fc from 'fast-check';
import { brandTokens } from 'sheer-ui/brand';
import { expect, test } from 'vitest';

test('each key is optional, and gives only its own tokens', () => {
  expect(brandTokens({})).toEqual({});
  expect(brandTokens({ accent: undefined, neutral: null })).toEqual({});
  expect(Object.keys(brandTokens({ accent: 'teal' }).color)).toEqual(
    expect.arrayContaining(['accent', 'accentSubtle', 'accentText', 'onAccent', 'focus']),
  );
  expect(brandTokens({ accent: 'teal' }).color).not.toHaveProperty('surface');
  expect(brandTokens({ neutral: 'gray' }).color).not.toHaveProperty('accent');
});

test.each([
  '#008080',
  ' TEAL ',
  'rgb(0, 128, 128)',
  'rgb(0 128 128 / 1)',
  'hsl(180 100% 25.1%)',
  'oklch(54.31% 0.0927 194.77)',
])('reads %s', (accent) => expect(brandTokens({ accent }).color.accent.light).toBe('#008080'));

test('it reads each colour function as culori does', () => {
  const upTo = (max) => fc.integer({ min: 0, max: 1000 }).map((step) => (step * max) / 1000);
  const hue = fc.oneof(
    upTo(360),
    upTo(1).map((turns) => `${turns}turn`),
    upTo(6).map((angle) => `${angle}rad`),
  );
  const written = fc.oneof(
    fc.tuple(upTo(100), upTo(100), upTo(100)).map(([r, g, b]) => `rgba(${r}%,${g}% , ${b}%, 1)`),
    fc.tuple(hue, upTo(100), upTo(100)).map(([h, s, l]) => `hsl(${h}, ${s}%, ${l}%)`),
    fc.tuple(hue, upTo(100), upTo(100)).map(([h, s, l]) => `hsl( ${h} ${s} ${l} / 100% )`),
    fc.tuple(upTo(1), upTo(100), hue).map(([l, c, h]) => `oklch(${l} ${c}% ${h})`),
  );
  fc.assert(
    fc.property(written, (accent) => {
      expect(brandTokens({ accent })).toEqual(brandTokens({ accent: formatHex(accent) }));
    }),
    { seed: 25, numRuns: 200 },
  );
});

test('a colour may differ by mode', () => {
  const accent = { light: '#0b3d91', dark: '#8ab4f8' };
  expect(brandTokens({ accent }).color.accent).toEqual(accent);
});

test('a pure grey takes the tint out, and a warm one makes it warm', () => {
  for (const { light, dark } of Object.values(brandTokens({ neutral: '#737373' }).color))
    expect(light + dark).toMatch(/^#(..)\1\1#(..)\2\2$/);
  const { dark } = brandTokens({ neutral: '#78716c' }).color.surface;
  expect(dark.slice(1, 3) > dark.slice(5)).toBe(true);
});

test.each([
  [6, ['3px', '6px', '9px']],
  [0, ['0px', '0px', '0px']],
  ['0.625rem', ['0.3125rem', '0.625rem', '0.9375rem']],
  ['var(--r)', ['calc(var(--r) * 0.5)', 'var(--r)', 'calc(var(--r) * 1.5)']],
])('the radius %s', (radius, [small, medium, large]) => {
  expect(brandTokens({ radius })).toEqual({ radius: { small, medium, large } });
});

test.each([
  ['Source Sans 3', '"Source Sans 3", ui-sans-serif, system-ui, sans-serif'],
  ["'Lora', Georgia, serif", `'Lora', "Georgia", serif`],
  [['var(--font-geist)', 'sans-serif'], 'var(--font-geist), sans-serif'],
  ['a;} body{color:red', '"a;} body{color:red", ui-sans-serif, system-ui, sans-serif'],
])('the font %s', (font, body) => expect(brandTokens({ font })).toEqual({ fontFamily: { body } }));

test.each([
  [{ accent: '#12345' }, /accent: "#12345" is not a colour.*such as "#0b3d91"/],
  [{ accent: '' }, /accent: "" is not a colour/],
  [{ accent: 'var(--brand)' }, /is not a colour whose contrast can be worked out/],
  [{ accent: 'rgb(1 2 x)' }, /is not a colour/],
  [{ accent: 'oklch(from red l c h)' }, /is not a colour/],
  [{ accent: 'rgb(1 2' }, /is not a colour/],
  [{ accent: 'constructor' }, /is not a colour/],
  [{ accent: 123 }, /accent: 123 is not a colour/],
  [{ accent: { light: 'red' } }, /is not a colour/],
  [{ neutral: '#0b3d9180' }, /neutral: "#0b3d9180" is not opaque/],
  [{ radius: -1 }, /radius: -1 is not a radius/],
  [{ radius: NaN }, /radius: NaN is not a radius/],
  [{ radius: 'calc(1px);color:red' }, /is not a radius/],
  [{ font: 'a"; color: red' }, /is not a font family/],
  [{ font: '</style>' }, /is not a font family/],
  [{ primary: 'red' }, /"primary" is not one of its keys.*accent, neutral, radius, font/],
  ['red', /"red" is not a brand/],
])('%j throws an error that names the cause', (brand, message) => {
  expect(() => brandTokens(brand)).toThrow(message);
});
