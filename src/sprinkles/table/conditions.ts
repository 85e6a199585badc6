import type { Register } from '../../tokens/register.js';
import type { TokenSet } from '../../tokens/scales.js';

/**
 * Breakpoints and containers are widths: one holds from its bound up, so in a merge it replaces the
 * wider ones too. Any other condition merges for itself alone.
 */
type Kind = 'breakpoint' | 'container' | 'print' | 'state';

/** Where a rule holds. */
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
   * Longer prefixes are left for conditions that are not in this table.
   */
  readonly prefix: string;
  readonly kind: Kind;
  /** A second scope in which it holds. */
  readonly or?: Scope;
}

const disabled = ':disabled,[aria-disabled=true]';
const open = '[open],:popover-open,[aria-expanded=true]';
const ariaMarks = ['selected', 'checked', 'pressed', 'current'].map(
  (name) => `[aria-${name}]:not([aria-${name}=false])`,
);

/** On a touch screen, `:hover` would hold from a tap until the next. */
export const canHover = '(hover)';

/** Every packaged condition, from the weakest in the stylesheet to the strongest. */
export const conditions = [
  { name: 'base', prefix: '', kind: 'breakpoint' },
  { name: 'tablet', prefix: 't', kind: 'breakpoint', media: ({ tablet }) => `(min-width:${tablet})` },
  { name: 'desktop', prefix: 'd', kind: 'breakpoint', media: ({ desktop }) => `(min-width:${desktop})` },
  { name: 'wide', prefix: 'w', kind: 'breakpoint', media: ({ wide }) => `(min-width:${wide})` },

  { name: '@small', prefix: 's', kind: 'container', container: '(min-width:20em)' },
  { name: '@medium', prefix: 'm', kind: 'container', container: '(min-width:32em)' },
  { name: '@large', prefix: 'l', kind: 'container', container: '(min-width:48em)' },

  { name: 'print', prefix: 'p', kind: 'print', media: 'print' },

  {
    name: 'groupHover',
    prefix: 'g',
    kind: 'state',
    media: canHover,
    selector: '[data-group]:hover *',
    or: { selector: '[data-group]:is(:focus-visible,:has(:focus-visible)) *' },
  },
  { name: 'groupOpen', prefix: 'e', kind: 'state', selector: `[data-group]:is(${open}) *` },
  { name: 'focusWithin', prefix: 'i', kind: 'state', selector: ':focus-within' },
  { name: 'hover', prefix: 'h', kind: 'state', media: canHover, selector: `:hover:not(${disabled})` },
  { name: 'focus', prefix: 'f', kind: 'state', selector: ':focus-visible' },
  { name: 'active', prefix: 'a', kind: 'state', selector: `:active:not(${disabled})` },
  { name: 'open', prefix: 'o', kind: 'state', selector: open },
  { name: 'selected', prefix: 'c', kind: 'state', selector: `:checked,${ariaMarks.join(',')}` },
  { name: 'invalid', prefix: 'v', kind: 'state', selector: ':user-invalid,[aria-invalid=true]' },
  { name: 'disabled', prefix: 'x', kind: 'state', selector: disabled },
] as const satisfies readonly ConditionRow[];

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

type NamesByKind = { [Row in (typeof conditions)[number] as Row['kind']]: Row['name'] };

/** A stylesheet that is made from an app's source has a rule for each use, so there any condition goes on any prop. */
type KindsIn<Set extends ConditionSet> = Register extends { anyCondition: true }
  ? Kind
  : (typeof conditionSets)[Set][number];

/** The conditions that every prop takes: `base`, and a project's own. */
type OnEveryProp = Register extends { condition: infer Name extends string } ? 'base' | Name : 'base';

export type Condition<Set extends ConditionSet = ConditionSet> = OnEveryProp | NamesByKind[KindsIn<Set>];

export function conditionsIn(set: ConditionSet): ConditionRow[] {
  const kinds: readonly Kind[] = conditionSets[set];
  return conditions.filter(({ name, kind }) => name === 'base' || kinds.includes(kind));
}
