// Hands a tone's text colour to the components, where a project sets it.
import { contrast } from '../../../brand/colors.js';
import { leastContrast } from '../../../brand/tone-colors.js';
import type { Mode } from '../../../tokens/modes.js';
import { variable } from '../../../tokens/names.js';
import { toneTokens } from '../../../tokens/tones.js';
import type { Notes } from '../notes.js';
import type { Entry, Variants } from '../token-set.js';
import type { Palette } from './palette.js';

/** In many token sets `accentText` is text on the accent. That one can be read on the fill, and not on a surface. */
function isLabel(tone: string, paletteIn: (mode: Mode) => Palette): boolean {
  const ratio = (mode: Mode, ground: string): number => {
    const [text, fill] = [toneTokens(tone).text, ground].map((name) => paletteIn(mode).token(name));
    return text && fill ? contrast(text, fill) : NaN;
  };
  const isLost = (mode: Mode): boolean => ratio(mode, 'surface') < 1.5;
  return isLost('light') || (isLost('dark') && ratio('light', tone) >= leastContrast.text);
}

function sets(layer: Variants, color: string): boolean {
  const isIt = ({ scale, name }: Entry): boolean => scale === 'color' && name === color;
  return [...layer.values()].some(({ light, dark }) => light.some(isIt) || dark.some(isIt));
}

/** `own` are the layers that the project wrote, and the palette has their colours. */
export function toneTextLayer(
  tones: readonly string[],
  own: Variants[],
  brand: Variants,
  paletteIn: (mode: Mode) => Palette,
  notes: Notes,
): Variants {
  const entries = tones.flatMap((tone): Entry | [] => {
    const { text, textIfSet, on } = toneTokens(tone);
    if (![brand, ...own].some((layer) => sets(layer, text))) return [];
    const isOther = !sets(brand, text) && isLabel(tone, paletteIn);
    if (isOther)
      notes.remarks.push(
        `${text} has no contrast with a surface, so Links and the like keep the ${tone} colour. ` +
          `If it is meant for text on that colour, write:\ntokens: { color: { ${on}: '{color.${text}}' } }`,
      );
    return { scale: 'color', name: textIfSet, css: variable('color', isOther ? tone : text) };
  });
  return new Map([[undefined, { light: entries, dark: entries }]]);
}
