// What the analysis knows of the language's own functions.
import type { CallExpression } from 'oxc-parser';
import { bindingOf } from './scopes.js';
import { unwrap, writtenKey } from './syntax.js';

const names = (list: string): ReadonlySet<string | undefined> => new Set(list.split(' '));

/** The methods of a list that call their first argument with an item, its index and the list. */
export const visitsItems = names('every filter find findIndex findLast findLastIndex flatMap forEach map some');

/** The array methods that return a new array of some of the items. */
export const copiesItems = names('filter slice toReversed toSorted');

/** The array methods that return one item. */
export const picksItem = names('at find findLast');

/** The array methods whose result holds none of the items. */
export const keepsNoItem = names('every findIndex findLastIndex forEach includes indexOf join lastIndexOf map some');

export const changesList = names('copyWithin fill pop push reverse shift sort splice unshift');

/** The string methods that are pure and return a string. */
export const stringMethods = names(
  'charAt concat replace replaceAll slice substring toLowerCase toString toUpperCase trim trimEnd trimStart',
);

/**
 * The global function that a call calls, such as `String` or `Object.keys`, unless a variable of the app shadows it.
 */
export function globalCalled(call: CallExpression): string | undefined {
  const callee = unwrap(call.callee);
  const root = callee.type === 'MemberExpression' ? unwrap(callee.object) : callee;
  if (root.type !== 'Identifier' || bindingOf(root)) return undefined;
  return root === callee ? root.name : `${root.name}.${writtenKey(callee)}`;
}
