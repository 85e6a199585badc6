// Fills in aliases, and then does what needs their values: arithmetic and colour modifiers.
import { BuildError, show, type Place } from '../build-error.js';
import { asObject, followPointer, isObject, mapMembers, pointerKeys } from '../json.js';
import { limits } from '../limits.js';
import { calculate } from '../values/arithmetic.js';
import { modifyColor } from '../values/color.js';
import { plainText } from '../values/css-value.js';
import type { RawToken, TokenMap } from './token-tree.js';

export interface Resolved {
  type: string | undefined;
  value: unknown;
  /** The token that it stands for whole, if any. */
  aliasOf: RawToken | undefined;
  /** The longest chain of aliases below it. */
  chain: number;
}

export const aliasPattern = /\{([^{}]+)\}/g;

function pathOf(alias: string): string {
  return alias
    .split('.')
    .map((key) => key.trim())
    .filter((key) => key !== '$root')
    .join('.');
}

export function aliasesIn(value: unknown): string[] {
  if (typeof value === 'string') return [...value.matchAll(aliasPattern)].map(([, alias = '']) => pathOf(alias));
  return typeof value === 'object' && value ? Object.values(value).flatMap(aliasesIn) : [];
}

/** Makes a function that resolves the tokens of one theme in one mode, each once. */
export function createResolver(tokens: TokenMap): (token: RawToken) => Resolved {
  const done = new Map<RawToken, Resolved>();
  const trail: RawToken[] = [];

  function find(from: RawToken, path: string): RawToken {
    // Tokens Studio once let an alias end in `.value`.
    const target = tokens.get(path) ?? tokens.get(path.replace(/\.\$?value$/, ''));
    if (target?.value !== undefined) return target;
    const cause = `it refers to {${path}}, which ${target ? 'has no value' : 'is not a token'}.`;
    throw new BuildError(from, cause, 'Correct the alias, or add the file that defines that token.');
  }

  function compute(token: RawToken): Resolved {
    const resolved: Resolved = { type: token.type, value: undefined, aliasOf: undefined, chain: 0 };
    let length = 0;

    function valueOf(path: string, isWhole: boolean): unknown {
      const target = find(token, path);
      const { type, value, chain } = resolve(target);
      resolved.chain = Math.max(resolved.chain, chain + 1);
      if (isWhole) Object.assign(resolved, { aliasOf: target, type: resolved.type ?? type });
      length += JSON.stringify(value).length;
      if (length > limits.valueLength) throw tooLong(token);
      return value;
    }

    function pointTo(reference: string, isWhole: boolean): unknown {
      const keys = pointerKeys(reference.replace(/^.*#/, ''));
      const end = keys.includes('$value') ? keys.indexOf('$value') : keys.length;
      const inside = keys.slice(end + 1);
      const value = followPointer(
        valueOf(pathOf(keys.slice(0, end).join('.')), isWhole && !inside.length),
        ['', ...inside].join('/'),
      );
      if (value === undefined)
        throw new BuildError(token, `${show(reference)} leads nowhere.`, 'Correct the reference.');
      return value;
    }

    function fill(value: unknown, isWhole = false): unknown {
      if (isObject(value) && typeof value.$ref === 'string') return pointTo(value.$ref, isWhole);
      if (typeof value === 'object' && value) return mapMembers(value, (member) => fill(member));
      if (typeof value !== 'string') return value;
      if (value.length > limits.valueLength) throw tooLong(token);
      const [, alone] = /^\s*\{([^{}]+)\}\s*$/.exec(value) ?? [];
      if (alone) return valueOf(pathOf(alone), isWhole);
      const text = value.replace(aliasPattern, (_, alias: string) => plainText(valueOf(pathOf(alias), false)));
      // Done now, so that a sum stays a sum where another token multiplies it.
      return calculate(text) ?? text;
    }

    resolved.value = fill(token.value, true);
    const modifier = asObject(token.extensions['studio.tokens']).modify;
    if (isObject(modifier)) resolved.value = modifyColor(resolved.value, asObject(fill(modifier)));
    if (resolved.chain > limits.aliasChain) throw tooDeep(token);
    return resolved;
  }

  function resolve(token: RawToken): Resolved {
    const known = done.get(token);
    if (known) return known;
    if (trail.includes(token))
      throw circle(
        token,
        trail.slice(trail.indexOf(token)).map(({ path }) => path),
      );
    if (trail.push(token) > limits.aliasChain + 1) throw tooDeep(trail[0]!);
    const resolved = compute(token);
    trail.pop();
    done.set(token, resolved);
    return resolved;
  }

  return resolve;
}

export function circle(place: Place, paths: string[]): BuildError {
  return new BuildError(
    place,
    `its aliases form a circle: ${[...paths, paths[0]].join(' → ')}.`,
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

function tooLong(place: Place): BuildError {
  return new BuildError(
    place,
    `its value is over ${limits.valueLength.toLocaleString('en')} characters long.`,
    'Shorten it, or the tokens that it refers to.',
  );
}
