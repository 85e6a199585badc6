// What every format is read into: sets of tokens in an order, each of which applies under its conditions.
import type { Mode } from '../../../tokens/modes.js';
import type { BuildError, Place } from '../build-error.js';
import type { ReadDocument } from '../files/documents.js';
import type { PassedOver } from '../files/optional-files.js';
import type { JsonObject } from '../json.js';
import type { Notes, UnreadKey } from '../notes.js';

/** A token as a file has it. Its aliases are not followed yet. */
export interface RawToken extends Place {
  /** Its keys joined with dots, as an alias writes it, without `$root`. */
  path: string;
  keys: string[];
  /** Its own, not its group's. */
  type: string | undefined;
  /** `undefined` for a token that has a type and no value. */
  value: unknown;
  /** Takes the place of its colour's alpha. */
  alpha?: unknown;
  /** A Tokens Studio colour modifier. */
  modifier?: JsonObject | undefined;
  /** Figma's scopes. */
  scopes: string[];
  /** The variable that Figma copied the value from. */
  copiedFrom?: string | undefined;
  /** Its values in other modes, by their names, and the key that held them. */
  modes?: { key: string; tokens: Map<string, RawToken> } | undefined;
  /** For one of those values, the name of its mode. */
  mode?: string;
  /** Why it is only there for aliases to refer to. It is empty for a token that no file has as such. */
  hidden?: string | undefined;
  /** The keys that lead from its value to the part that it stands for. */
  pick?: string[];
  /** Whether `$extends` made it. Its value is then an alias to the original. */
  isInherited?: boolean;
  /** The object that it was read from, whose other keys an alias may name. */
  node: JsonObject;
  /** The keys of that object that nothing has read. */
  unread: Set<string>;
  set: RawSet;
}

export interface Group {
  type: string | undefined;
  /** The reference in its `$extends` or `$ref`. */
  base: string | undefined;
}

export interface RawSet {
  file: string;
  /** Of the set or collection, or else of the file. */
  name: string;
  /** By path. */
  tokens: Map<string, RawToken>;
  groups: Map<string, Group>;
  /** The keys of its groups that nothing has read. */
  unread: UnreadKey[];
}

/** A choice among options that rule one another out: a resolver's modifier, a theme group, a Figma collection. */
export interface Axis {
  name: string;
  /** The first is the default. Light and dark are no options, so one may have no name. */
  options: string[];
  /** Whether the default is merely the first, since the files name none. */
  isGuess: boolean;
  /** The name of the files' default, if that is the dark one of a pair. */
  darkDefault?: string | undefined;
}

/** For each mode, the options of an axis under which something holds. */
export interface Condition extends Record<Mode, ReadonlySet<string>> {
  axis: Axis;
}

export interface Layer {
  set: RawSet;
  /** All of them must hold. */
  when: Condition[];
}

/** Files that belong together, whatever their format. */
export interface Source {
  format: string;
  files: string[];
  axes: Axis[];
  /** Every set. The first that has a token supplies it where no layer does. */
  sets: RawSet[];
  /** The weakest first. */
  layers: Layer[];
  /** By path, what stops the build if that token is needed. */
  faults?: Map<string, BuildError>;
}

/** What the readers of the formats share. */
export interface Reading {
  read: ReadDocument;
  /** Is called with each file that is read in another way. */
  onInput: (file: string) => void;
  notes: Notes;
  /** The config's `sets`. */
  chosenSets: readonly string[];
  passedOver: PassedOver;
}

export function isSameValue(first: RawToken, second: RawToken): boolean {
  const text = ({ value, alpha, modifier, copiedFrom }: RawToken): string =>
    JSON.stringify([value, alpha, modifier, copiedFrom]);
  return first === second || text(first) === text(second);
}
