// What the summary says of colours that fall below WCAG AA.
import { contrast, distance, shiftUntil, toHex, toOklch, type Rgb } from '../../../brand/colors.js';
import { modes, type Mode } from '../../../tokens/modes.js';
import { variableName } from '../../../tokens/names.js';
import { builtInTones } from '../../../tokens/tones.js';
import { someOf } from '../build-error.js';
import { groupBy } from '../group-by.js';
import { weakPairsOfPage, weakPairsOfTone, type WeakPair } from './pairs.js';
import { over } from './palette.js';
import type { BrandedTokens } from './with-brand.js';

interface Finding extends WeakPair {
  tone: string | undefined;
  mode: Mode;
  theme: string | undefined;
}

/** How many named themes get a warning of their own. */
const mostThemes = 3;

/** It rounds down, so that a ratio that fails never reads as one that passes. */
export const showRatio = (ratio: number): string => `${Math.floor(ratio * 10) / 10}:1`;

function findingsIn({ paletteIn, tones }: BrandedTokens, theme: string | undefined): Finding[] {
  return modes.flatMap((mode) => {
    const palette = paletteIn(mode, theme);
    return [...builtInTones, ...tones, undefined].flatMap((tone) =>
      (tone ? weakPairsOfTone(tone, palette) : weakPairsOfPage(palette)).map((pair) => ({
        ...pair,
        tone,
        mode,
        theme,
      })),
    );
  });
}

/** The colour of the same hue that passes and is least unlike the present one. */
function nearestReadable({ color, grounds, least }: WeakPair): Rgb | undefined {
  const start = over(color, grounds[0]!);
  const passes = (one: Rgb): boolean => grounds.every((ground) => contrast(one, ground) >= least);
  const candidates = ([0, 1] as const).map((end) => shiftUntil(toOklch(start), end, passes));
  return candidates.filter(passes).toSorted((a, b) => distance(a, start) - distance(b, start))[0];
}

function describe(findings: Finding[], { entryAt, paletteIn }: BrandedTokens, configFile: string): string {
  const { theme } = findings[0]!;
  const isInConfig = ({ token, mode }: Finding): boolean =>
    entryAt(variableName('color', token), mode, theme)?.place?.file === configFile;
  const isSet = (tone: string, mode: Mode): boolean =>
    Boolean(entryAt(variableName('color', tone), mode, theme)?.place);
  // A brand works a tone's roles out from its colour, but for those that the config sets.
  const tones = [
    ...new Set(
      findings.flatMap((one) =>
        one.tone && isSet(one.tone, one.mode) && !isInConfig(one) && one.token !== 'focus' ? one.tone : [],
      ),
    ),
  ];
  const branded = tones.filter((tone) => tone === 'accent' || !theme);
  const byToken = groupBy(findings, ({ token }) => token);

  const lines = [...byToken].map(([token, same]) => {
    const pairs = same.map(({ ground, ratio, mode }) => `${showRatio(ratio)} on ${ground} in ${mode} mode`);
    return `${token} needs ${same[0]!.least}:1, and has ${pairs.join(', and ')}.`;
  });
  const values = [...byToken].flatMap(([token, same]) => {
    if (same.every((one) => !isInConfig(one) && branded.includes(one.tone ?? ''))) return [];
    const [light, dark] = modes.map((mode) => {
      const weak = same.find((one) => one.mode === mode);
      const color = weak ? nearestReadable(weak) : paletteIn(mode, theme).token(token);
      return color && toHex(color);
    });
    return light && dark
      ? `  ${token}: { light: '${light}', dark: '${dark}' },`
      : `  // No ${token} suits all of those. Change them.`;
  });
  const alias = (tone: string): string => `${tone}: '{color.${tone}}'`;
  const others = branded.filter((tone) => tone !== 'accent');
  const colors = values.length ? [theme ? 'color: {' : 'tokens: { color: {', ...values, theme ? '},' : '} },'] : [];
  return [
    `Warning: ${theme ? `in the theme ${theme}, ` : ''}these colours have less contrast than WCAG AA asks for.`,
    ...lines,
    `To fix that, write this in ${theme ? `that theme, under "themes" in ` : ''}the config:`,
    ...(branded.includes('accent') ? [`brand: { ${alias('accent')} },`] : []),
    ...(others.length ? [`tones: { ${others.map(alias).join(', ')} },`] : []),
    ...colors,
  ].join('\n');
}

export function contrastWarnings(tokens: BrandedTokens, configFile: string): string[] {
  const initial = findingsIn(tokens, undefined);
  const isNew = ({ token, mode, ratio }: Finding): boolean =>
    !initial.some((one) => one.token === token && one.mode === mode && one.ratio === ratio);
  const inThemes = Object.keys(tokens.themes)
    .map((theme) => findingsIn(tokens, theme).filter(isNew))
    .filter((findings) => findings.length);
  const shown = [initial, ...inThemes.slice(0, mostThemes)].filter((findings) => findings.length);
  const rest = inThemes.slice(mostThemes).map(([first]) => first!.theme!);
  return [
    ...shown.map((findings) => describe(findings, tokens, configFile)),
    ...(rest.length ? [`Warning: contrast is below WCAG AA in these themes too: ${someOf(rest, 20)}.`] : []),
  ];
}
