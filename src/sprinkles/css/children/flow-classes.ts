// The classes of `display` and `position` that affect whether a child is in the flow.
import { classStem } from '../../class-names.js';
import type { ConditionRow } from '../../table/conditions.js';
import { outOfFlow } from '../../table/out-of-flow.js';
import type { Needs } from '../needs.js';

/** What a stylesheet has for one of those properties under one condition. */
export interface FlowClasses {
  property: string;
  condition: ConditionRow;
  /** The classes that take a child out of the flow, such as `.sh-t_display-none`. */
  removing: string[];
  /** A selector for any class of the property under the condition. */
  any: string;
  /** Whether one of them can put back a child that a weaker class took out, as `.sh-t_display-block` can. */
  canRestore: boolean;
}

/** For each property, from the weakest condition to the strongest. Those before the first that removes a child are left out. */
export function flowClassesOf(needs: Needs): FlowClasses[] {
  const found: FlowClasses[] = [];
  for (const [property, removingValues] of Object.entries(outOfFlow.styles)) {
    let hasWeaker = false;
    for (const condition of needs.conditionsOf(property)) {
      const stem = classStem(property, condition.prefix);
      const values = needs.values(property, condition.name);
      const removing = removingValues.filter((value) => values.includes(value)).map((value) => `.${stem}-${value}`);
      const canRestore = hasWeaker && values.length > removing.length;
      if (!removing.length && !canRestore) continue;
      found.push({ property, condition, removing, any: `[class*=${stem}-]`, canRestore });
      hasWeaker = true;
    }
  }
  return found;
}
