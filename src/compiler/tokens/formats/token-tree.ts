// Reads a tree of groups into a flat set of tokens. Every format comes through here.
import { BuildError } from '../build-error.js';
import { fileLabel } from '../files/documents.js';
import { isObject, type JsonObject } from '../json.js';
import { limits } from '../limits.js';
import type { RawSet } from './source.js';
import { isToken, membersOf, readToken } from './token-node.js';

export function checkTokenCount(count: number, file?: string): void {
  if (count <= limits.tokens) return;
  const cause = `there are over ${limits.tokens.toLocaleString('en')} tokens.`;
  throw new BuildError(
    file ? { file } : undefined,
    cause,
    'Export fewer collections, or build them as separate projects.',
  );
}

export function createSet(file: string, name = fileLabel(file)): RawSet {
  return { file, name, tokens: new Map(), groups: new Map(), unread: [] };
}

/** Keys of a group that this file or the aliases read. A list of a collection's modes says no more than its tokens do. */
function isKnown(key: string, member: unknown): boolean {
  if (/^\$?type$|^\$(extends|ref)$/.test(key)) return typeof member === 'string';
  return key === '$defs' || (key.endsWith('modes') && Array.isArray(member));
}

export function flattenTokens(file: string, root: JsonObject, name?: string): RawSet {
  const set = createSet(file, name);
  const text = (...values: unknown[]): string | undefined => values.find((value) => typeof value === 'string');

  function addToken(node: JsonObject, keys: string[]): void {
    const [token, children] = readToken(set, keys, node);
    const { path } = token;
    if (set.tokens.has(path)) throw new BuildError({ file, path }, 'two tokens have this path.', 'Rename one of them.');
    checkTokenCount(set.tokens.set(path, token).size, file);
    if (children.length) set.groups.set(path, { type: token.type, base: undefined });
    for (const [key, child] of children) visit(child, [...keys, key.trim()]);
  }

  function visit(node: JsonObject, keys: string[]): void {
    if (isToken(node)) return addToken(node, keys);
    const path = keys.join('.');
    const children = Object.entries(node).filter(
      (member): member is [string, JsonObject] =>
        isObject(member[1]) && (member[0] === '$root' || member[0][0] !== '$'),
    );
    const group = { type: text(node.$type, node.type), base: text(node.$extends, node.$ref) };
    if (group.type ?? group.base) set.groups.set(path, group);
    // A `$ref` alone may stand for a token or for a group, which shows only once the sets are together.
    if (!children.length && keys.length && !node.$extends && (group.type ?? group.base)) return addToken(node, keys);

    const names = new Set(children.map(([key]) => key));
    for (const [key, member] of membersOf(node)) {
      if (!names.has(key) && !isKnown(key, member)) set.unread.push({ file, path, key });
    }
    for (const [key, child] of children) visit(child, key === '$root' ? keys : [...keys, key.trim()]);
  }

  visit(root, []);
  return set;
}

export function noTokens(file: string): BuildError {
  return new BuildError(
    { file },
    'there are no tokens in it.',
    'A token is an object with a "$value", such as { "ink": { "$type": "color", "$value": "#111" } }. Export the file again, or leave it out.',
  );
}
