/*
 * A foreign component under `asChild` may hand its props to one of ours, where they must beat the outer
 * classes, or may mean something else by their names. So it gets a claim for each: a class with no rule,
 * which makes the claimed class win if the prop does arrive as a style prop, and is then removed.
 */
import { pendingMark, parseClass } from './class-names.js';
import { mergeClasses } from './merge-classes.js';
import { conditionPrefixes } from './table/index.css.js';

/** Claims for those of `classes` that the child's own `className` does not beat. */
export function pendingOverridesFor(classes: string, ownClassName: unknown): string {
  const left = mergeClasses(classes, typeof ownClassName === 'string' ? ownClassName : '').className.split(' ');
  // The keys of `transition={{ duration: 1 }}` would read as conditions that the run time does not know.
  const isKnown = (name: string): boolean => Object.values(conditionPrefixes).includes(parseClass(name)?.prefix ?? '');
  return classes
    .split(' ')
    .flatMap((name) => (left.includes(name) && isKnown(name) ? pendingMark + name : []))
    .join(' ');
}
