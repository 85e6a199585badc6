import type { ConditionRow } from '../table/conditions.js';
import type { Cell } from './atoms.js';

/** Which atomic classes a stylesheet has. The rules for a layout's children are written only for those. */
export interface Needs {
  component(name: string): boolean;
  /** The conditions under which any of these properties has a class, from the weakest to the strongest. */
  conditionsOf(...properties: string[]): ConditionRow[];
  /** Whether a property has any class under a condition. */
  property(name: string, condition: string): boolean;
  /** Whether a property has a class for this token or keyword, under any condition. */
  value(property: string, token: string): boolean;
  /** The tokens and keywords that a property has classes for under a condition. A bracketed value is `[]`. */
  values(property: string, condition: string): string[];
}

export function needsOf(
  cells: readonly Cell[],
  conditions: readonly ConditionRow[],
  component: Needs['component'],
): Needs {
  const held = new Set(cells.map(({ name, condition }) => `${name} ${condition.name}`));
  // Dividing lines are placed by the rules for spacing arrays.
  if (held.has('dividers base')) held.add('gap2 base');
  const property: Needs['property'] = (name, condition) => held.has(`${name} ${condition}`);
  return {
    component,
    conditionsOf: (...names) => conditions.filter((condition) => names.some((name) => property(name, condition.name))),
    property,
    value: (name, token) => cells.some((cell) => cell.name === name && cell.values.has(token)),
    values(name, condition) {
      const cell = cells.find((one) => one.name === name && one.condition.name === condition);
      return cell ? [...cell.values.keys(), ...(cell.hasBrackets ? ['[]'] : [])] : [];
    },
  };
}
