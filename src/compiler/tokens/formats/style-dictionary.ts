// Style Dictionary's files say what a token is by its first groups, and have no types.
import { count } from '../build-error.js';
import type { Notes } from '../notes.js';
import type { RawSet } from './source.js';

const noLength = /line|leading|weight|opacity|index|ratio|scale|factor|multipl/i;

/** Its CSS output gives a bare number below `size` the unit rem, though many projects mean px. The numbers tell which. */
export function addSizeUnits(sets: RawSet[], notes: Notes): void {
  const bare = sets
    .flatMap((set) => [...set.tokens.values()])
    .filter(
      ({ keys, type, node, value }) =>
        keys[0] === 'size' && !type && 'value' in node && /^-?[\d.]+$/.test(String(value)),
    )
    .filter(({ keys, value }) => !noLength.test(keys.join()) && Number(value));
  if (!bare.length) return;

  const fonts = bare.filter(({ keys }) => /font|text/i.test(keys.join()));
  const amounts = (fonts.length ? fonts : bare).map(({ value }) => Math.abs(Number(value)));
  const isRem = fonts.length
    ? amounts.every((amount) => amount < 8)
    : amounts.some((amount) => !Number.isInteger(amount)) &&
      amounts.filter((amount) => amount < 4).length * 2 > amounts.length;
  if (isRem) for (const token of bare) token.value = `${Number(token.value)}rem`;
  notes.remarks.push(
    `${count(bare.length, 'token')} below "size" had no type and no unit, and got ${isRem ? 'rem, as in Style Dictionary' : 'px, though Style Dictionary would give rem'}. Write the unit to be sure.`,
  );
}
