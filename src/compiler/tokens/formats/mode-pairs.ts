// A token whose value is a list of two aliases, one for each mode: `["{ink.on-light}", "{ink.on-dark}"]`.
import type { JsonObject } from '../json.js';
import { wholeAlias } from '../resolve/alias-syntax.js';
import { readContext } from './contexts.js';
import type { RawToken } from './source.js';

/** The layers of a shadow and the names of a font are lists too, and may be called light and dark. */
function takesList({ type, keys, set }: RawToken): boolean {
  const groupTypes = keys.map((_, index) => set.groups.get(keys.slice(0, index).join('.'))?.type);
  const words = type ?? groupTypes.findLast(Boolean) ?? [set.name, ...keys].join();
  return /shadow|elevation|font|famil/i.test(words);
}

/** The two aliases by their modes, if the token is such a pair. */
export function modePairOf(token: RawToken): JsonObject | undefined {
  const { value } = token;
  const paths = Array.isArray(value) && value.length === 2 ? value.flatMap((one) => wholeAlias(one) ?? []) : [];
  if (paths.length !== 2) return undefined;
  if (takesList(token) && !paths.every((path) => /\bon[-_ ]?(light|dark)\b/i.test(path))) return undefined;

  // Only the keys in which they differ tell: both may be in a group called `light-blue`.
  const [first = [], second = []] = paths.map((path) => path.split('.'));
  const modeOf = (own: string[], other: string[]): string | undefined =>
    own.flatMap((key) => (other.includes(key) ? [] : (readContext(key).mode ?? []))).at(-1);
  const modes = [modeOf(first, second), modeOf(second, first)];
  if (!modes.includes('light') || !modes.includes('dark')) return undefined;
  return { light: `{${paths[modes.indexOf('light')]}}`, dark: `{${paths[modes.indexOf('dark')]}}` };
}
