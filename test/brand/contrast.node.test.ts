// The pairs are written out here, apart from the code that they check. brand.browser.test.tsx measures real components.
import { differenceEuclidean, formatHex, interpolate, oklch, wcagContrast } from 'culori';
import fc from 'fast-check';
import { brandTokens } from 'sheer-ui/brand';
import { expect, test } from 'vitest';
import { defaultTokens } from '../../src/tokens/defaults.js';

const mix = (color, percent, into) => interpolate([into, color], 'rgb')(percent / 100);
const distance = differenceEuclidean('oklab');

function paletteOf(brand, mode) {
  const all = Object.entries({ ...defaultTokens.color, ...brandTokens(brand).color });
  return Object.fromEntries(all.flatMap(([name, value]) => (value[mode] ? [[name, value[mode]]] : [])));
}

function pairsOf(colors) {
  const surfaces = [colors.canvas, colors.surface, colors.surfaceMuted];
  const on = (name, color, least, grounds) => grounds.map((ground) => ({ name, color, least, ground }));
  const tones = ['accent', 'positive', 'caution', 'critical', 'neutral'].flatMap((tone) => {
    const isNeutral = tone === 'neutral';
    const solid = isNeutral ? colors.text : colors[tone];
    const label = isNeutral ? colors.surface : colors[`on${tone[0].toUpperCase()}${tone.slice(1)}`];
    const subtle = isNeutral ? colors.surfaceMuted : (colors[`${tone}Subtle`] ?? mix(solid, 12, colors.surface));
    const shade = colors[`~${tone}Shade`] ?? colors.text;
    const soft = [subtle, mix(solid, 5, subtle), mix(solid, 9, subtle)];
    return [
      ...on(`${tone} label`, label, 4.5, [solid, mix(solid, 86, shade), mix(solid, 72, shade)]),
      ...on(`${tone} text`, colors[`${tone}Text`] ?? solid, 4.5, [...surfaces, ...soft]),
      ...on(`text on ${tone}`, colors.text, 4.5, [subtle]),
      ...on(`muted text on ${tone}`, colors.textMuted, 4.5, [subtle]),
    ];
  });
  return [
    ...tones,
    ...on('muted text', colors.textMuted, 4.5, surfaces),
    ...on('edge of a field', colors.borderStrong, 3, surfaces),
    ...on('focus ring', colors.focus ?? colors.accent, 3, [...surfaces, colors.accentSubtle ?? colors.surface]),
  ];
}

const weakPairs = (brand) =>
  ['light', 'dark'].flatMap((mode) =>
    pairsOf(paletteOf(brand, mode))
      .filter(({ color, ground, least }) => !(wcagContrast(color, ground) >= least))
      .map(({ name, color, ground }) => `${JSON.stringify(brand)} ${mode} ${name} ${wcagContrast(color, ground)}`),
  );

const hex = (bytes) => formatHex({ mode: 'rgb', r: bytes[0] / 255, g: bytes[1] / 255, b: bytes[2] / 255 });
const byte = fc.integer({ min: 0, max: 255 });
const anyColor = fc.tuple(byte, byte, byte).map(hex);
const runs = Number(process.env.RUNS ?? 800);

test('for any accent and any neutral, every pair meets AA in both modes', () => {
  const brand = fc.record({ accent: anyColor, neutral: anyColor }, { requiredKeys: [] });
  fc.assert(
    fc.property(brand, (one) => {
      expect(weakPairs(one)).toEqual([]);
    }),
    { seed: 25, numRuns: runs },
  );
});

test('it holds for every grey, and on the edges of the gamut', () => {
  const steps = [0, 51, 102, 153, 204, 255];
  const grid = steps.flatMap((r) => steps.flatMap((g) => steps.map((b) => hex([r, g, b]))));
  const greys = Array.from({ length: 256 }, (_, level) => hex([level, level, level]));
  expect([...greys, ...grid].flatMap((accent) => weakPairs({ accent }))).toEqual([]);
  expect(grid.flatMap((neutral) => weakPairs({ neutral }))).toEqual([]);
});

test('an accent can be read under a neutral that a Theme further out has set', () => {
  fc.assert(
    fc.property(anyColor, anyColor, fc.constantFrom('light', 'dark'), (accent, neutral, mode) => {
      const [own, page] = [paletteOf({ accent }, mode), paletteOf({ neutral }, mode)];
      for (const ground of [page.canvas, page.surface, page.surfaceMuted]) {
        expect(wcagContrast(own.accentText, ground)).toBeGreaterThanOrEqual(4.5);
        expect(wcagContrast(own.focus, ground)).toBeGreaterThanOrEqual(3);
      }
    }),
    { seed: 25, numRuns: 200 },
  );
});

test('the fill stays close to the colour, keeps its hue, and can be told from the page', () => {
  fc.assert(
    fc.property(anyColor, (accent) => {
      const [light, dark] = ['light', 'dark'].map((mode) => paletteOf({ accent }, mode));
      if (distance(accent, 'white') > 0.12)
        expect(Math.abs(oklch(light.accent).l - oklch(accent).l)).toBeLessThan(0.051);
      if (wcagContrast(accent, 'white') >= 4.5) expect(light.accent).toBe(accent);
      expect(distance(light.accent, light.surface)).toBeGreaterThanOrEqual(0.1);
      expect(wcagContrast(dark.accent, dark.surface)).toBeGreaterThanOrEqual(3);
      for (const color of oklch(accent).c > 0.08 ? [light.accent, light.accentText, dark.accent, dark.accentText] : [])
        expect(Math.abs(((oklch(color).h - oklch(accent).h + 540) % 360) - 180)).toBeLessThan(4);
    }),
    { seed: 25, numRuns: 500 },
  );
});

test.each(['#f97316', '#ff8800', '#ff6600', '#ffdd00', '#22c55e'])('%s stays the fill, under dark text', (accent) => {
  const { color } = brandTokens({ accent });
  expect(color.accent).toEqual({ light: accent, dark: accent });
  expect(oklch(color.onAccent.light).l).toBeLessThan(0.25);
});

test('a mid blue darkens a little for a white label, and black turns over in dark mode', () => {
  expect(brandTokens({ accent: '#3b82f6' }).color.onAccent).toEqual({ light: '#ffffff', dark: '#ffffff' });
  expect(brandTokens({ accent: 'black' }).color.accent).toEqual({ light: '#000000', dark: '#ededed' });
});
