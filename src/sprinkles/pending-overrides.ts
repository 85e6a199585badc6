/*
 * Decides late who wins, where a non-Sheer component stands between two of Sheer's:
 *
 *   <Box padding="large" asChild><Yours padding="small" /></Box>
 *
 * If `Yours` forwards `padding` to a Sheer component, `small` must win. If it means something else by `padding`,
 * `large` must stay. The outer Box cannot know which, so it adds `if-sh-padding-small`, a class with no rule. A Sheer
 * component that later merges `sh-padding-small` with that marker lets its own class win, and removes the marker.
 */
import { pendingMark, parseClass } from './class-names.js';
import { mergeClasses } from './merge-classes.js';
import { conditionPrefixes } from './table/index.css.js';

/** A pending override for each of `classes` that the child's own `className` does not override. */
export function pendingOverridesFor(classes: string, ownClassName: unknown): string {
  const left = mergeClasses(classes, typeof ownClassName === 'string' ? ownClassName : '').className.split(' ');
  // The keys of `transition={{ duration: 1 }}` would read as conditions that the runtime does not know.
  const isKnown = (name: string): boolean => Object.values(conditionPrefixes).includes(parseClass(name)?.prefix ?? '');
  return classes
    .split(' ')
    .flatMap((name) => (left.includes(name) && isKnown(name) ? pendingMark + name : []))
    .join(' ');
}
