import { defaultTokenSet } from '../../../tokens/defaults.js';
import type { AnyBreakpoint, TokenSet } from '../../../tokens/scales.js';
import { BuildError, show } from '../build-error.js';
import type { Config } from './config.js';

const defaults = defaultTokenSet.breakpoints;
const names = Object.keys(defaults) as AnyBreakpoint[];

/** The narrowest and the widest, each with the one beside it. */
const outermost = [
  ['smallTablet', 'tablet'],
  ['extraWide', 'wide'],
] as const;

const pixelsOf = (width: string): number => parseFloat(width) * (width.endsWith('px') ? 1 : 16);

export function configBreakpoints({ breakpoints: given = {} }: Config, file: string): TokenSet['breakpoints'] {
  const breakpoints = { ...defaults };
  for (const [key, width] of Object.entries(given)) {
    const place = { file, path: `breakpoints.${key}` };
    const name = names.find((one) => one === key);
    if (!name) throw new BuildError(place, 'there is no such breakpoint.', `The names are ${names.join(', ')}.`);
    breakpoints[name] = typeof width === 'number' ? `${width / 16}em` : width;
    if (!/^\d*\.?\d+(px|r?em)$/.test(breakpoints[name]))
      throw new BuildError(place, `${show(width)} is not a width.`, 'Give a number of px, or text such as "48em".');
  }

  // A config need not name these. One that its neighbour has reached moves on, in proportion.
  for (const [name, neighbour] of outermost) {
    const [own, before, now] = [
      pixelsOf(defaults[name]),
      pixelsOf(defaults[neighbour]),
      pixelsOf(breakpoints[neighbour]),
    ];
    const isReached = own < before ? now <= own : now >= own;
    if (isReached && !Object.hasOwn(given, name)) breakpoints[name] = `${Math.floor((own * now) / before) / 16}em`;
  }

  const pixels = names.map((name) => pixelsOf(breakpoints[name]));
  if (pixels.some((width, index) => width <= (pixels[index - 1] ?? -1))) {
    throw new BuildError(
      { file, path: 'breakpoints' },
      `they do not rise: ${names.map((name) => `${name} ${breakpoints[name]}`).join(', ')}.`,
      'Make each less than the next.',
    );
  }
  return breakpoints;
}
