// The colours that the components put on one another.
import { contrast, mix, rounded, type Rgb } from '../../../brand/colors.js';
import { leastContrast } from '../../../brand/tone-colors.js';
import { variable } from '../../../tokens/names.js';
import { solidShare, toneTokens } from '../../../tokens/tones.js';
import { over, type Palette } from './palette.js';

type Ground = [name: string, color: Rgb | undefined];

/** A token, with every background that it is used on. */
interface Use {
  token: string;
  least: number;
  grounds: Ground[];
}

/** A colour with too little contrast. `ground` and `ratio` are the background and the ratio of its worst pair. */
export interface WeakPair {
  token: string;
  color: Rgb;
  least: number;
  ground: string;
  ratio: number;
  /** Every background on which a better colour must pass. */
  grounds: Rgb[];
}

const surfaces = ['canvas', 'surface', 'surfaceMuted'];

const groundsOf = (palette: Palette, names: string[]): Ground[] => names.map((name) => [name, palette.token(name)]);

function weakAmong(uses: Use[], palette: Palette): WeakPair[] {
  return uses.flatMap(({ token, least, grounds: all }) => {
    const color = palette.read(variable('color', token));
    const grounds = all.filter((ground): ground is [string, Rgb] => ground[1] !== undefined);
    if (!color) return [];
    const rated = grounds.map(([ground, fill]) => ({ ground, ratio: contrast(over(color, fill), fill) }));
    const [worst] = rated.toSorted((a, b) => a.ratio - b.ratio);
    if (!worst || worst.ratio >= least) return [];
    return { token, color, least, ...worst, grounds: grounds.map(([, fill]) => fill) };
  });
}

export function weakPairsOfTone(tone: string, palette: Palette): WeakPair[] {
  const { solid, subtle, text, textIfSet, on, shade } = toneTokens(tone);
  const fill = palette.token(solid);
  const state = (name: string, percent: number, into: Rgb | undefined): Ground => [
    name,
    fill && into && rounded(mix(fill, percent, into)),
  ];
  const darker = palette.token(shade) ?? palette.token('text');
  const labelGrounds: Ground[] = [
    [solid, fill],
    state(`${solid} under the pointer`, solidShare.hover, darker),
    state(`${solid} when pressed`, solidShare.press, darker),
  ];
  const textGrounds = [
    ...groundsOf(palette, [...surfaces, subtle]),
    state(`${subtle} when pressed`, solidShare.softPress, palette.token(subtle)),
  ];
  const uses = [
    { token: on, least: leastContrast.text, grounds: labelGrounds },
    { token: palette.token(textIfSet) ? textIfSet : text, least: leastContrast.text, grounds: textGrounds },
    ...(tone === 'accent'
      ? [{ token: 'focus', least: leastContrast.shape, grounds: groundsOf(palette, surfaces) }]
      : []),
  ];
  return weakAmong(uses, palette).map((pair) => (pair.token === textIfSet ? { ...pair, token: text } : pair));
}

export function weakPairsOfPage(palette: Palette): WeakPair[] {
  // A Toggle on a Card is filled with `accentSubtle`.
  const grounds = groundsOf(palette, [...surfaces, 'accentSubtle']);
  const uses = [
    { token: 'text', least: leastContrast.text, grounds },
    { token: 'textMuted', least: leastContrast.text, grounds },
    { token: 'borderStrong', least: leastContrast.shape, grounds: groundsOf(palette, ['canvas', 'surface']) },
  ];
  return weakAmong(uses, palette);
}
