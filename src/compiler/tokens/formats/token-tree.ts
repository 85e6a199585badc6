// Reads a tree of groups into a flat list of tokens. Every format comes through here.
import { BuildError, show, type Place } from '../build-error.js';
import { asObject, followPointer, isObject, type JsonObject } from '../json.js';
import { limits } from '../limits.js';

export interface RawToken extends Place {
  /** Its keys joined with dots, as an alias writes it, without `$root`. */
  path: string;
  keys: string[];
  type: string | undefined;
  /** `undefined` for a token that has a type and no value. */
  value: unknown;
  extensions: JsonObject;
}

/** Tokens by path. */
export type TokenMap = Map<string, RawToken>;

/** Tokens Studio's older keys. A group may also have a member called `value`, which is then a token itself. */
function isLegacyToken(node: JsonObject): boolean {
  if (!('value' in node)) return false;
  return typeof node.type === 'string' || !isObject(node.value);
}

export function isToken(node: JsonObject): boolean {
  return '$value' in node || isLegacyToken(node);
}

export function checkTokenCount(count: number, file?: string): void {
  if (count <= limits.tokens) return;
  const cause = `there are over ${limits.tokens.toLocaleString('en')} tokens.`;
  throw new BuildError(
    file ? { file } : undefined,
    cause,
    'Export fewer collections, or build them as separate projects.',
  );
}

export function flattenTokens(file: string, root: JsonObject): TokenMap {
  const tokens: TokenMap = new Map();
  let groups = 0;

  function add(keys: string[], node: JsonObject, type: string | undefined, value: unknown): void {
    const path = keys.join('.');
    if (tokens.has(path)) throw new BuildError({ file, path }, 'two tokens have this path.', 'Rename one of them.');
    tokens.set(path, { file, path, keys, type, value, extensions: asObject(node.$extensions) });
    checkTokenCount(tokens.size, file);
  }

  /** What a `$ref` or an `$extends` points to in this file. */
  function follow(reference: string): unknown {
    if (reference.startsWith('#')) return followPointer(root, reference.slice(1));
    return reference
      .replace(/^\{|\}$/g, '')
      .split('.')
      .reduce<unknown>((node, key) => asObject(node)[key], root);
  }

  function overlay(base: JsonObject, own: JsonObject): JsonObject {
    const merged = Object.entries(own).map(([key, member]) => {
      const under = base[key];
      return [key, isObject(under) && isObject(member) && !isToken(member) ? overlay(under, member) : member] as const;
    });
    return { ...base, ...Object.fromEntries(merged) };
  }

  /** A group with the members that it takes from the group that it extends. */
  function extended(group: JsonObject, place: Place, depth = 0): JsonObject {
    const { $extends, $ref, ...own } = group;
    const reference = $extends ?? $ref;
    if (typeof reference !== 'string') return group;
    const base = follow(reference);
    if (!isObject(base))
      throw new BuildError(
        place,
        `it extends ${show(reference)}, which is no group in this file.`,
        'Correct the reference.',
      );
    if (depth > limits.depth)
      throw new BuildError(place, 'it extends a group that leads back to it.', 'Remove one $extends of the circle.');
    return overlay(extended(base, place, depth + 1), own);
  }

  function isGroupReference({ $ref }: JsonObject): boolean {
    const target = typeof $ref === 'string' && !$ref.includes('/$value') && follow($ref);
    return isObject(target) && !isToken(target) && !('$ref' in target);
  }

  function visit(node: JsonObject, keys: string[], inherited: string | undefined): void {
    const place = { file, path: keys.join('.') };
    if (keys.length > limits.depth || ++groups > limits.tokens * 10) {
      throw new BuildError(
        place,
        'its groups extend one another without end.',
        'Remove an $extends that points to a group around it.',
      );
    }
    const isAlias = typeof node.$ref === 'string' && !isGroupReference(node);
    const own = isToken(node) || isAlias ? node : extended(node, place);
    const type = [own.$type, own.type, inherited].find((name) => typeof name === 'string');
    if (isToken(node)) return add(keys, node, type, ('$value' in node ? node.$value : node.value) ?? undefined);
    if (isAlias) return add(keys, node, type, { $ref: node.$ref });

    const members = Object.entries(own).filter(
      ([key, member]) => isObject(member) && (key === '$root' || key[0] !== '$'),
    );
    if (!members.length && keys.length && (own.$type ?? own.type)) return add(keys, node, type, undefined);
    for (const [key, member] of members)
      visit(member as JsonObject, key === '$root' ? keys : [...keys, key.trim()], type);
  }

  visit(root, [], undefined);
  return tokens;
}

export function noTokens(file: string): BuildError {
  return new BuildError(
    { file },
    'there are no tokens in it.',
    'A token is an object with a "$value" (or "value" and "type"). Export the file again, or leave it out.',
  );
}
