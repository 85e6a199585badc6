// The config's `keep`: names that count as used, though no source file has them.
import { likelyConditions, type Pattern } from '../../../sprinkles/css/uses.js';
import { addInAnyForm, type PropUses } from './prop-uses.js';
import { readWords, wordsPattern } from './words.js';

export type Keep = readonly (string | RegExp)[];

export function keepPattern(keep: Keep): Pattern {
  const strings = keep.filter((name) => typeof name === 'string');
  const written = wordsPattern('keep', [readWords(JSON.stringify(strings))]);
  const fits = (name: string): boolean =>
    (strings.length > 0 && written.fits(name)) ||
    keep.some((pattern) => typeof pattern !== 'string' && name.search(pattern) >= 0);
  const hasSlash = keep.some((pattern) => typeof pattern !== 'string' && pattern.source.includes('/'));
  return { id: 'keep', fits, hasSlash, mayBeBracketed: strings.some((name) => name.startsWith('[')) };
}

/**
 * A kept prop keeps its whole scale. A kept value or condition goes with every prop that the app uses, since the
 * data that it comes from may name any of those.
 */
export function addKeptUses(
  propUses: PropUses,
  kept: Pattern,
  watched: ReadonlySet<string>,
  conditions: readonly string[],
): void {
  for (const prop of watched) if (kept.fits(prop)) addInAnyForm(propUses, { prop }, likelyConditions);
  const used = propUses.list().map(({ propUse }) => propUse);
  for (const prop of new Set(used.map((propUse) => propUse.prop)))
    addInAnyForm(propUses, { prop }, likelyConditions, kept);
  for (const condition of conditions.filter((name) => kept.fits(name)))
    for (const propUse of used) propUses.add({ ...propUse, condition }, []);
}
