import { BuildError, type Place } from '../build-error.js';
import { limits } from '../limits.js';

export const aliasPattern = /\{([^{}]+)\}/g;

/** The path in the text between an alias's braces. */
export function pathOf(alias: string): string {
  return alias
    .split('.')
    .map((key) => key.trim())
    .filter((key) => key !== '$root')
    .join('.');
}

export function aliasesIn(text: string): string[] {
  return [...text.matchAll(aliasPattern)].map(([, alias = '']) => pathOf(alias));
}

/** The path that a value stands for whole, if it is an alias and nothing else. */
export function wholeAlias(value: unknown): string | undefined {
  return typeof value === 'string' ? /^\s*\{([^{}]+)\}\s*$/.exec(value)?.[1] : undefined;
}

/** A key that stands for its group, as `$root` does, in the conventions that came before it. */
export const rootKeys = ['_', '@', 'DEFAULT'];

export function circle(place: Place, paths: string[]): BuildError {
  return new BuildError(
    place,
    `its aliases form a cycle: ${[...paths, paths[0]].join(' → ')}.`,
    'Give one of these tokens a value.',
  );
}

export function tooDeep(place: Place): BuildError {
  return new BuildError(
    place,
    `it starts a chain of over ${limits.aliasChain} aliases.`,
    'Point it nearer to the value.',
  );
}
