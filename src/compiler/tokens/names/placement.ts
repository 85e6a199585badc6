// Chooses each token's scale and name.
import { scales, type Scale } from '../../../tokens/scales.js';
import { BuildError, show } from '../build-error.js';
import { fileLabel } from '../files/documents.js';
import type { RawToken } from '../formats/source.js';
import { asObject, textsIn } from '../json.js';
import type { Resolved } from '../resolve/evaluate.js';
import type { Converter } from '../values/conversion.js';
import { converters, fits, isSafe } from '../values/css-value.js';
import { transitionConverters } from '../values/motion.js';
import { plainText } from '../values/numbers.js';
import { isBuiltIn } from './built-in.js';
import { depthOfScale, scaleOfGroups } from './group-names.js';
import { inferScale } from './inference.js';
import { scaleOfScopes, scalesOfType, simplify } from './types.js';

/** For a group's path: its scale, a scale and a prefix for its names, or `false` to leave it out. */
export type Groups = Readonly<Record<string, Scale | { scale: Scale; prefix: string } | false>>;

export interface Placement {
  token: RawToken;
  scale: Scale;
  name: string;
  convert: Converter;
  /** The keys that the name leaves out. They return to it if names would clash. */
  dropped: string[];
  /** Whether it was worked out from words or the value. It then yields its name to one that the file states. */
  isInferred: boolean;
  /** Whether the config chose it. */
  isMapped?: boolean;
}

/** What is known of a token. Its value is worked out only if that is needed, and may be a fault. */
export interface Facts {
  /** The type that it has if its value cannot be worked out. */
  groupType: string | undefined;
  resolve(): Resolved | BuildError;
}

function below(token: RawToken, scale: Scale, isInferred: boolean, depth = depthOfScale(token.keys, scale)): Placement {
  const { keys } = token;
  return {
    token,
    scale,
    name: keys.slice(depth).join('.'),
    convert: converters[scale],
    dropped: keys.slice(0, depth),
    isInferred,
  };
}

/** A transition has no scale, and its parts have. */
function placeTransition(token: RawToken, value: unknown): Placement[] {
  const depth = token.keys.slice(0, -1).findIndex((key) => simplify(key) === 'transition') + 1;
  const duration = { ...below(token, 'duration', true, depth), convert: transitionConverters.duration };
  const easing = { ...below(token, 'easing', true, depth), convert: transitionConverters.easing };
  const delay = { ...duration, name: `${duration.name}.delay`, convert: transitionConverters.delay };
  const hasDelay =
    typeof value === 'string' ? /s .*\ds\b|s .*\dms\b/.test(value) : parseFloat(plainText(asObject(value).delay));
  return [duration, easing, ...(hasDelay ? [delay] : [])];
}

function placeByItself(token: RawToken, facts: Facts): Placement[] | string {
  const [only, second] = scalesOfType(token.type) ?? [];
  if (only && !second) return [below(token, only, false)];

  const resolved = facts.resolve();
  const isFaulty = resolved instanceof BuildError;
  const { type, value } = isFaulty ? { type: token.type ?? facts.groupType, value: undefined } : resolved;
  const kind = simplify(type ?? '').replace(/^custom/, '');
  const suits = (scale: Scale): boolean => isFaulty || fits(converters[scale], value);
  const named = (candidates: Scale[]): Scale | undefined =>
    scaleOfScopes(token.scopes, candidates) ?? scaleOfGroups(token.keys, fileLabel(token.file), candidates);

  // With no type, the value rules scales out: `color.border.soft` is no border width.
  const untyped = scales.filter((scale) => scale !== 'font');
  const candidates = type === undefined ? untyped.filter(suits) : (scalesOfType(type) ?? []);
  const isUnchanged = type !== undefined && candidates.length === 1;
  const stated = isUnchanged ? candidates[0] : (named(candidates) ?? (kind === 'dimension' ? 'size' : undefined));
  const isVague = stated === 'size' && !isUnchanged && !scaleOfScopes(token.scopes, candidates);
  if (stated && !isVague) return [below(token, stated, false)];

  const isUsable = !isFaulty && textsIn(value).every(isSafe);
  if (kind === 'transition' && (isFaulty || fits(transitionConverters.duration, value)))
    return placeTransition(token, value);
  const inference = isUsable ? inferScale(token, type, value, suits) : undefined;
  const first = stated ? [below(token, stated, false)] : [];
  if (inference && inference.scale !== stated) {
    // A size whose words tell a nearer scale is in both. There it keeps its whole path.
    const inferred = below(token, inference.scale, true, stated || inference.rest ? 0 : undefined);
    // That is a second name for it, which leaves a built-in token alone.
    const { rest = inferred.name } = inference;
    const name = stated && isBuiltIn(inferred.scale, rest) ? inferred.name : rest;
    return [...(stated && suits(stated) ? first : []), { ...inferred, name }];
  }
  if (stated) return first;

  // It is left out when its value is converted, which gives the better reason.
  const misfit = type === undefined ? named(untyped) : undefined;
  if (misfit) return [below(token, misfit, true)];
  if (type !== undefined && !candidates.length) return `no scale takes the type ${show(type)}`;
  if (isFaulty && type === undefined) return resolved.fault;
  if (!type && token.path.startsWith('--'))
    return "its scale is not clear from its name or value. Set one in the config's groups";
  return `${type ? `a ${type}` : 'a token with no type'} needs a group that names its scale, or an entry in the config's groups`;
}

/** The config's entries for a token and the groups around it, the innermost first. */
function entriesAround(keys: string[], groups: Groups): [depth: number, entry: Groups[string]][] {
  return [...keys.keys()].toReversed().flatMap((index) => {
    const group = keys.slice(0, index + 1).join('.');
    return Object.hasOwn(groups, group) ? [[index + 1, groups[group]!]] : [];
  });
}

export function isLeftOut(keys: string[], groups: Groups): boolean {
  return entriesAround(keys, groups)[0]?.[1] === false;
}

/** A token's placements, or the reason that there are none. */
export function placeToken(token: RawToken, facts: Facts, groups: Groups): Placement[] | string {
  let misfit: Placement[] | undefined;
  for (const [depth, entry] of entriesAround(token.keys, groups)) {
    if (entry === false) return misfit ?? 'the config leaves its group out';
    const { scale, prefix } = typeof entry === 'string' ? { scale: entry, prefix: '' } : entry;
    const placement = below(token, scale, false, Math.min(depth, token.keys.length - 1));
    const mapped = [{ ...placement, name: prefix ? `${prefix}.${placement.name}` : placement.name, isMapped: true }];
    const resolved = facts.resolve();
    if (resolved instanceof BuildError || fits(placement.convert, resolved.value)) return mapped;
    // A group of sizes may hold a colour too, which stays one.
    misfit ??= mapped;
  }
  const own = placeByItself(token, facts);
  return typeof own === 'string' ? (misfit ?? own) : own;
}
