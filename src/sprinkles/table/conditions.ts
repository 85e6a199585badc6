import type { Mode } from '../../tokens/modes.js';
import type { Register } from '../../tokens/register.js';
import type { TokenSet } from '../../tokens/scales.js';

/**
 * A breakpoint or a container condition applies from its width up, so in a merge it replaces the wider ones too. Any
 * other condition replaces only itself.
 */
type Kind = 'breakpoint' | 'container' | 'print' | 'state';

/** Where a rule applies. */
export interface Scope {
  readonly media?: string | ((breakpoints: TokenSet['breakpoints']) => string);
  readonly container?: string;
  /** What the element must match. It adds no specificity. */
  readonly selector?: string;
}

export interface ConditionRow extends Scope {
  readonly name: string;
  /**
   * Its mark in a class, `sh-<prefix>_<property>-<token>`, which may never change. With one letter,
   * blocks of rules differ by a byte a rule: whole words cost the stylesheet over 2 kB of gzip.
   * A condition that is not packaged is its own prefix, so a project's own of that name has the same classes.
   */
  readonly prefix: string;
  readonly kind: Kind;
  /** A second scope in which it applies. */
  readonly or?: Scope;
  /** Only a stylesheet that is made from an app's source has it. A project's own condition of its name takes its place. */
  readonly needsBuild?: true;
  /** It applies where this is the nearest mode. */
  readonly mode?: Mode;
  /** It styles this in place of the element. */
  readonly pseudoElement?: string;
  /** Declarations that come with any value, and that every other rule beats. */
  readonly implies?: Readonly<Record<string, string>>;
  /** For each of these properties, the variable that recipes read it from in this state. A value goes through that. */
  readonly variables?: Readonly<Record<string, string>>;
}

const disabled = ':disabled,[aria-disabled=true]';
const open = '[open],:popover-open,[aria-expanded=true]';
const ariaMarks = ['selected', 'checked', 'pressed', 'current'].map(
  (name) => `[aria-${name}]:not([aria-${name}=false])`,
);

/** On a touch screen, `:hover` would hold from a tap until the next. */
export const canHover = '(hover)';

/**
 * Matches the descendants of a group in some state. A popup or a dialog is in the DOM of where it is written, so inside one
 * only a group that is inside it too counts, or the dialog itself. `inPanel` may say that group's state more briefly.
 * Telling a dialog from another around it, or a popup from another, would take the packaged stylesheet over its size.
 */
function inGroup(state: string, inPanel: string = state): string {
  const group = `[data-group]${inPanel}`;
  const cutOff = `[data-popup] *:not([data-popup] ${group} *),dialog *:not(:is(dialog,dialog *)${group} *)`;
  // With `:is`, a browser looks for the group first, and so spares most elements the search for a panel.
  return `:is([data-group]${state} *):not(${cutOff})`;
}

function unpackaged<Name extends string, Of extends Kind>(
  name: Name,
  kind: Of,
  rest: Omit<ConditionRow, 'name' | 'prefix' | 'kind'>,
): ConditionRow & { name: Name; kind: Of; needsBuild: true } {
  return { ...rest, name, prefix: name, kind, needsBuild: true };
}

const emptyContent = { content: '""' };

/** Every built-in condition, from the weakest in the stylesheet to the strongest. */
export const conditions = [
  { name: 'base', prefix: '', kind: 'breakpoint' },
  unpackaged('smallTablet', 'breakpoint', { media: ({ smallTablet }) => `(min-width:${smallTablet})` }),
  { name: 'tablet', prefix: 't', kind: 'breakpoint', media: ({ tablet }) => `(min-width:${tablet})` },
  { name: 'desktop', prefix: 'd', kind: 'breakpoint', media: ({ desktop }) => `(min-width:${desktop})` },
  { name: 'wide', prefix: 'w', kind: 'breakpoint', media: ({ wide }) => `(min-width:${wide})` },
  unpackaged('extraWide', 'breakpoint', { media: ({ extraWide }) => `(min-width:${extraWide})` }),

  { name: '@small', prefix: 's', kind: 'container', container: '(min-width:20em)' },
  { name: '@medium', prefix: 'm', kind: 'container', container: '(min-width:32em)' },
  { name: '@large', prefix: 'l', kind: 'container', container: '(min-width:48em)' },

  { name: 'print', prefix: 'p', kind: 'print', media: 'print' },

  unpackaged('light', 'state', { mode: 'light' }),
  unpackaged('dark', 'state', { mode: 'dark' }),
  unpackaged('first', 'state', { selector: ':first-child' }),
  unpackaged('last', 'state', { selector: ':last-child' }),

  {
    name: 'groupHover',
    prefix: 'g',
    kind: 'state',
    media: canHover,
    selector: inGroup(':hover'),
    or: { selector: inGroup(':is(:focus-visible,:has(:focus-visible))', ':focus-within') },
  },
  { name: 'groupOpen', prefix: 'e', kind: 'state', selector: inGroup(`:is(${open})`) },
  { name: 'focusWithin', prefix: 'i', kind: 'state', selector: ':focus-within' },
  { name: 'hover', prefix: 'h', kind: 'state', media: canHover, selector: `:hover:not(${disabled})` },
  { name: 'focus', prefix: 'f', kind: 'state', selector: ':focus-visible' },
  { name: 'active', prefix: 'a', kind: 'state', selector: `:active:not(${disabled})` },
  { name: 'open', prefix: 'o', kind: 'state', selector: open },
  { name: 'selected', prefix: 'c', kind: 'state', selector: `:checked,${ariaMarks.join(',')}` },
  unpackaged('highlighted', 'state', { selector: '[data-active-item]', variables: { color: '--sh-on-background' } }),
  { name: 'invalid', prefix: 'v', kind: 'state', selector: ':user-invalid,[aria-invalid=true]' },
  { name: 'disabled', prefix: 'x', kind: 'state', selector: disabled },

  unpackaged('before', 'state', { pseudoElement: '::before', implies: emptyContent }),
  unpackaged('after', 'state', { pseudoElement: '::after', implies: emptyContent }),
  unpackaged('placeholder', 'state', { pseudoElement: '::placeholder' }),
  unpackaged('backdrop', 'state', { pseudoElement: '::backdrop' }),
] as const satisfies readonly ConditionRow[];

export const packagedConditions: readonly ConditionRow[] = conditions.filter((row: ConditionRow) => !row.needsBuild);

/** For each value of a property's `when`, the kinds of condition that it takes besides `base`. */
export const conditionSets = {
  none: [],
  breakpoint: ['breakpoint'],
  container: ['breakpoint', 'container'],
  containerOrPrint: ['breakpoint', 'container', 'print'],
  state: ['state'],
  breakpointOrState: ['breakpoint', 'state'],
} as const satisfies Record<string, readonly Kind[]>;

export type ConditionSet = keyof typeof conditionSets;

type Row = (typeof conditions)[number];

export type BuiltInCondition = Row['name'];

type PackagedByKind = { [One in Exclude<Row, { needsBuild: true }> as One['kind']]: One['name'] };

/** A stylesheet that is made from an app's source has a rule for each use, so there any condition goes on any prop. */
type BuiltInFor<Set extends ConditionSet> = Register extends { anyCondition: true }
  ? BuiltInCondition
  : PackagedByKind[(typeof conditionSets)[Set][number]];

/** The conditions that every prop takes: `base`, and a project's own. */
type OnEveryProp = Register extends { condition: infer Name extends string } ? 'base' | Name : 'base';

export type Condition<Set extends ConditionSet = ConditionSet> = OnEveryProp | BuiltInFor<Set>;

/** The packaged conditions of a set. */
export function conditionsIn(set: ConditionSet): ConditionRow[] {
  const kinds: readonly Kind[] = conditionSets[set];
  return packagedConditions.filter(({ name, kind }) => name === 'base' || kinds.includes(kind));
}
