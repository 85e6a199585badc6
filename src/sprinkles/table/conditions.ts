const breakpointConditions = ['base', 'tablet', 'desktop', 'wide'] as const;
export const containerConditions = ['@small', '@medium', '@large'] as const;
const stateConditions = ['hover', 'focus', 'active', 'disabled'] as const;

/** Every condition, from the weakest in the stylesheet to the strongest. */
export const conditions: readonly string[] = [...breakpointConditions, ...containerConditions, ...stateConditions];

/** The conditions that each kind of property takes. */
export const conditionSets = {
  none: ['base'],
  breakpoint: breakpointConditions,
  container: /* @__PURE__ */ (() => [...breakpointConditions, ...containerConditions] as const)(),
  state: /* @__PURE__ */ (() => ['base', ...stateConditions] as const)(),
} as const;

export type ConditionSet = keyof typeof conditionSets;
export type Condition<Set extends ConditionSet = ConditionSet> = (typeof conditionSets)[Set][number];

/** A prop's value as an object of conditions. */
export function byCondition(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value ? (value as Record<string, unknown>) : { base: value };
}
