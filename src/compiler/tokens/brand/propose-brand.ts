// Where the token files leave the components in Sheer's colours, finds the likeliest brand among theirs.
import { contrast, toOklch, white } from '../../../brand/colors.js';
import { variable, variableName } from '../../../tokens/names.js';
import { isBuiltIn } from '../names/built-in.js';
import type { BrandedTokens } from './with-brand.js';

/** Words in a name, from the most telling. A palette with none of them still has a blue to start from. */
const accentWords = ['brand', 'primary', 'accent', 'action', 'interactive', 'link', 'main', 'blue', 'indigo'];
const neutralWords = ['neutral', 'gray', 'grey', 'slate', 'zinc', 'stone'];

/** A name with one of these is a state or a companion of the colour, or has another meaning. */
const sideWords =
  /^(hover|hovered|active|pressed|focus|disabled|selected|visited|subtle|muted|on|text|fg|foreground|icon|border|inverse|secondary|tertiary|danger|error|warning|success|dark|light|a)$/;

/** The contrast with white of a typical Button's fill, and of a mid grey. */
const typicalContrast = 5;

const wordsIn = (name: string): string[] => name.match(/[A-Z]?[a-z]+/g)?.map((word) => word.toLowerCase()) ?? [];

/** A string of JavaScript. */
const quoted = (text: string): string => (/['\\\n]/.test(text) ? JSON.stringify(text) : `'${text}'`);

export function proposeBrand({ names, entryAt, paletteIn }: BrandedTokens): string[] {
  if (entryAt(variableName('color', 'accent'), 'light')?.place) return [];
  const palette = paletteIn('light');
  const colors = names.color.flatMap((name) => {
    const color = isBuiltIn('color', name) || /[{}]/.test(name) ? undefined : palette.read(variable('color', name));
    if (color?.alpha !== 1) return [];
    const words = wordsIn(name);
    const oddness = words.filter((word) => sideWords.test(word)).length * 2 + words.length / 10;
    return {
      name,
      words,
      chroma: toOklch(color).c,
      cost: oddness + Math.abs(Math.log(contrast(color, white) / typicalContrast)),
    };
  });

  function likeliest(telling: string[], isHue: boolean): string | undefined {
    const ranked = colors.flatMap(({ name, words, chroma, cost }) => {
      const rank = telling.findIndex((word) => words.includes(word));
      // A brand may well be black, but a palette's grey is no accent.
      const fits = isHue ? chroma > 0.05 || words.includes('brand') : chroma < 0.06 && rank >= 0;
      return fits
        ? { name, cost: cost + (rank < 0 ? telling.length : rank) / 2 + Number(isHue && chroma <= 0.05) }
        : [];
    });
    return ranked.toSorted((a, b) => a.cost - b.cost)[0]?.name;
  }

  const hasOwnPage = Boolean(entryAt(variableName('color', 'surface'), 'light')?.place);
  const picks = {
    accent: likeliest(accentWords, true),
    neutral: hasOwnPage ? undefined : likeliest(neutralWords, false),
  };
  const members = Object.entries(picks).flatMap(([key, name]) => (name ? `${key}: ${quoted(`{color.${name}}`)}` : []));
  if (!members.length) return [];
  return [
    `The components still have Sheer's own accent colour. To give them yours, write a line like this in the config:\nbrand: { ${members.join(', ')} },`,
  ];
}
