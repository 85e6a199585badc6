import { byCondition } from '../sprinkles/class-names.js';
import { breakpointNames } from '../sprinkles/table/index.css.js';

export const isBreakpoint = (condition: string): boolean => breakpointNames.includes(condition);

export const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && !!value;

/** Whether a value is one such as `{ base: 'small', tablet: 'large' }`. */
export const isResponsive = (value: unknown): boolean => isObject(value) && Object.keys(value).every(isBreakpoint);

/** What holds at a breakpoint: its own value, or else that of the nearest narrower one. */
export function valueAt(value: unknown, breakpoint: string): unknown {
  const upTo = breakpointNames.slice(0, breakpointNames.indexOf(breakpoint) + 1);
  return upTo.map((name) => byCondition(value)[name]).findLast((one) => one != null);
}
