// Every definition of every token, merged across sets before any alias, `$extends` or type is worked out.
import type { Mode } from '../../../tokens/modes.js';
import { BuildError, describe } from '../build-error.js';
import { isSameValue, type Axis, type Condition, type RawToken, type Source } from '../formats/source.js';
import { checkTokenCount } from '../formats/token-tree.js';

export interface Definition {
  token: RawToken;
  when: Condition[];
}

/** All that the sources say of one path. */
export interface Slot {
  /** The weakest first. */
  definitions: Definition[];
  /** Serves where no definition holds. It has no value only if the token has none anywhere. */
  spare: RawToken;
  /** Stops the build if the token is needed. */
  fault?: BuildError | undefined;
}

/** Slots by path. */
export type Library = Map<string, Slot>;

/** A mode, with at most one axis away from its default. No more are ever worked out, so the time grows with their sum. */
export interface Situation {
  mode: Mode;
  axis?: Axis;
  option?: string;
}

function holds({ when }: Definition, { mode, axis, option }: Situation): boolean {
  return when.every((condition) =>
    condition[mode].has((condition.axis === axis ? option : condition.axis.options[0])!),
  );
}

/** A token that a theme lacks comes from the default theme, or else from any set. */
export function tokenIn({ definitions, spare }: Slot, situation: Situation): RawToken {
  const last = (where: Situation): Definition | undefined =>
    definitions.findLast((definition) => holds(definition, where));
  return (last(situation) ?? last({ mode: situation.mode }))?.token ?? spare;
}

export function tokensOf({ definitions, spare }: Slot): RawToken[] {
  return [...new Set([spare, ...definitions.map(({ token }) => token)])];
}

export function isOnlyInUnusedSets({ definitions, fault }: Slot): boolean {
  return !definitions.length && !fault;
}

function slotsOf({ sets, layers, faults }: Source): Library {
  const slots: Library = new Map();
  for (const { tokens } of sets) {
    for (const [path, token] of tokens)
      if (slots.get(path)?.spare.value === undefined)
        slots.set(path, { definitions: [], spare: token, fault: faults?.get(path) });
    checkTokenCount(slots.size);
  }
  for (const { set, when } of layers) {
    for (const [path, token] of set.tokens)
      if (token.value !== undefined) slots.get(path)!.definitions.push({ token, when });
  }
  return slots;
}

export function createLibrary(sources: Source[]): Library {
  const library: Library = new Map();
  const owners = new Map<string, Source>();
  for (const source of sources) {
    for (const [path, slot] of slotsOf(source)) {
      const first = library.get(path);
      if (first?.spare.value === undefined) {
        library.set(path, slot);
        owners.set(path, source);
        continue;
      }
      const competitor = tokensOf(slot).find(
        (token) => token.value !== undefined && !tokensOf(first).some((known) => isSameValue(known, token)),
      );
      if (!competitor) continue;
      first.fault = new BuildError(
        competitor,
        `${describe({ file: first.spare.file })} gives this token another value, and belongs to another project (${owners.get(path)?.format}).`,
        'Rename one, or give only one of the two as the source.',
      );
    }
    checkTokenCount(library.size);
  }
  return library;
}
