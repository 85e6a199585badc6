/*
 * `inherit` and its like would act on a bracketed value's variable, and not on the property that reads it.
 * So the variable says one of two other things. Text that no property takes makes the property `unset`,
 * which is `inherit` for an inherited property and `initial` for any other. No value at all makes it take
 * its rule's fallback, where a switch for each of the three remaining keywords chooses one.
 */
import { familyByProp } from './atom.js';
import { keywordSwitches } from './class-names.js';
import { inheritedFamilies } from './table/index.css.js';
import type { AnyProps } from './types.js';

export const cssWideKeyword = /^(inherit|initial|unset|revert(-layer)?)$/;

/** The value of the variable for a keyword. It adds to `style` the switches that the keyword needs. */
export function keywordValue(property: string, keyword: string, style: AnyProps): string {
  const [family] = Object.keys(familyByProp.get(property) ?? {});
  const switches = family ? keywordSwitches(family, inheritedFamilies.includes(family)) : [];
  if (!switches.some(([name]) => name === keyword)) return '(unset)';
  for (const [name, variable] of switches) style[variable] = name === keyword ? 'initial' : 'var(--sh-none,)';
  return 'initial';
}
