// Reads the object of one token. A key is either taken here or left in `unread`, which the summary names.
import { asArray, asObject, isObject, isProse, type JsonObject } from '../json.js';
import { shortUnit } from '../values/numbers.js';
import { modePairOf } from './mode-pairs.js';
import type { RawSet, RawToken } from './source.js';

/** Keys by which tools keep track of a token. They affect no value. */
export function isBookkeeping(key: string): boolean {
  return (
    isProse(key) ||
    /^(\$?(name|id|uuid|key|schema|version)|\w+Id|path|filePath|isSource|original|themeable|exportKey)$/.test(key) ||
    /^com\.figma\.(\w+Id|isOverride|hiddenFromPublishing|codeSyntax|type|modeName)$/.test(key)
  );
}

function hasTokens(node: unknown): boolean {
  return isObject(node) && (isToken(node) || typeof node.$ref === 'string' || Object.values(node).some(hasTokens));
}

/** The keys of Tokens Studio and Style Dictionary before the `$`. A group may also have a member called `value`. */
function isLegacyToken(node: JsonObject): boolean {
  const { value, type } = node;
  if (!('value' in node)) return false;
  if (typeof type === 'string' || !isObject(value)) return true;
  return (
    !isToken(value) && Object.entries(value).some(([key, part]) => key[0] !== '$' && !isProse(key) && !isObject(part))
  );
}

/** Adobe's Spectrum gives a token `sets` in place of a value. */
function hasOnlySets({ sets }: JsonObject): boolean {
  return (
    isObject(sets) &&
    (('light' in sets && 'dark' in sets) || ('desktop' in sets && 'mobile' in sets)) &&
    Object.values(sets).every((set) => isObject(set) && isToken(set))
  );
}

export function isToken(node: JsonObject): boolean {
  return '$value' in node || isLegacyToken(node) || hasOnlySets(node);
}

const modesKey = /(^\$?|\.)(modes?|modeValues|overrides|themes?|valuesByMode)$/;
const isModeMap = (value: unknown): value is JsonObject => isObject(value) && Object.keys(value).length > 0;

/** An object's members by a name for each: `$extensions` has one for each tool, and a tool's object for each of its keys. */
export function membersOf(node: JsonObject): Map<string, unknown> {
  const members = new Map<string, unknown>();
  for (const [key, member] of Object.entries(node)) {
    if (!/^\$?extensions$/.test(key) || !isObject(member) || (key[0] !== '$' && hasTokens(member))) {
      if (!isBookkeeping(key)) members.set(key, member);
      continue;
    }
    for (const [tool, data] of Object.entries(member)) {
      if (isBookkeeping(tool)) continue;
      const isOne = !isObject(data) || modesKey.test(tool) || tool === 'com.figma.aliasData' || isToken(data);
      if (isOne) members.set(`$extensions.${tool}`, data);
      else
        for (const [inner, value] of Object.entries(data))
          if (!isBookkeeping(inner)) members.set(`$extensions.${tool}/${inner}`, value);
    }
  }
  return members;
}

/** A token, and the members of its object that are tokens or groups themselves. */
export function readToken(set: RawSet, keys: string[], node: JsonObject): [RawToken, children: [string, JsonObject][]] {
  const members = membersOf(node);
  function take(...names: string[]): unknown {
    const name = names.find((candidate) => members.has(candidate)) ?? '';
    const member = members.get(name);
    members.delete(name);
    return member ?? undefined;
  }

  const type =
    typeof node.$type === 'string' ? take('$type') : typeof node.type === 'string' ? take('type') : undefined;
  const written = isToken(node)
    ? take('$value', 'value')
    : typeof node.$ref === 'string'
      ? { $ref: take('$ref') }
      : undefined;
  const unit = typeof node.unit === 'string' && Number.isFinite(Number(written)) ? shortUnit(String(take('unit'))) : '';
  const token: RawToken = {
    file: set.file,
    path: keys.join('.'),
    keys,
    type: type as string | undefined,
    value: unit ? `${String(written)}${unit}` : written,
    alpha: isObject(node.alpha) ? undefined : take('alpha', '$extensions.alpha'),
    modifier: take('$extensions.studio.tokens/modify') as JsonObject | undefined,
    scopes: asArray(take('$extensions.com.figma.scopes', '$scopes')).map(String),
    copiedFrom: asObject(take('$extensions.com.figma.aliasData')).targetVariableName as string | undefined,
    node,
    unread: new Set(),
    set,
  };

  function inMode(given: unknown): RawToken {
    const isWhole = isObject(given) && ('$value' in given || ('value' in given && !('unit' in given)));
    const isPatch = isWhole || (isObject(given) && Object.keys(given).join() === 'alpha');
    const [own] = readToken(
      set,
      keys,
      isPatch
        ? { $value: given.$value ?? given.value ?? token.value, ...without(given, 'value', '$value') }
        : { $value: given },
    );
    return {
      ...token,
      value: own.value,
      alpha: 'alpha' in own.node ? own.alpha : token.alpha,
      modifier: own.modifier ?? token.modifier,
      copiedFrom: own.copiedFrom,
      node: own.node,
      unread: own.unread,
    };
  }

  const [key, values] = modesOf(token, members) ?? [];
  if (key && values) {
    members.delete(key);
    const tokens = new Map(
      Object.entries(values).flatMap(([name, given]) =>
        given === null ? [] : [[name, { ...inMode(given), mode: name }] as const],
      ),
    );
    token.modes = { key, tokens };
    for (const name of Object.keys(values)) if (!tokens.has(name)) members.set(`${key}/${name}`, null);
    const [first] = tokens.values();
    if (first && (token.value === undefined || key === 'value')) token.value = first.value;
  }

  const children = [...members].filter(
    (member): member is [string, JsonObject] =>
      member[0][0] !== '$' && member[0] !== 'attributes' && hasTokens(member[1]),
  );
  for (const [name] of children) members.delete(name);
  token.unread = new Set(members.keys());
  return [token, children];
}

function without(node: JsonObject, ...keys: string[]): JsonObject {
  return Object.fromEntries(Object.entries(node).filter(([key]) => !keys.includes(key)));
}

/** Where a token keeps its values in other modes, and those values by the name of the mode. */
function modesOf(token: RawToken, members: Map<string, unknown>): [key: string, values: JsonObject] | undefined {
  const { node } = token;
  const value = modePairOf(token) ?? token.value;
  if (isObject(value) && 'light' in value && 'dark' in value) return ['value', value];
  if (hasOnlySets(node)) return ['sets', asObject(node.sets)];
  for (const [key, member] of members) {
    if (modesKey.test(key.replace('/', '.')) && isModeMap(member)) return [key, member];
    if (/^(\$?darkValue|\$extensions\.(.*\/)?dark)$/.test(key)) return [key, { dark: member }];
  }
  return undefined;
}
