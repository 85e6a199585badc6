// Finds objects of conditions that are not written under a prop. With `prune: 'tight'`, an unknown value is kept under
// these conditions only.
import type { Node, ObjectExpression } from 'oxc-parser';
import { conditions as builtIn } from '../../../sprinkles/table/conditions.js';
import type { Analysis } from '../analysis/analysis.js';
import { outermost, parentOf, writtenKey } from '../analysis/syntax.js';
import type { Mentions } from './helper-mentions.js';
import { nameOf } from './patterns.js';
import { holderOf } from './sites.js';

export interface Vocabulary {
  analysis: Analysis;
  /** The props that can affect the stylesheet. */
  watched: ReadonlySet<string>;
  /** The built-in conditions and the project's own. */
  conditions: ReadonlySet<string>;
}

/** A condition and a value under it, as in `useState({ tablet: 'large' })`. With no value, it may be any. */
export type Pair = readonly [condition: string, value?: string];

/** Unlike `open` or `disabled`, these are seldom the name of anything else. */
const widths: readonly string[] = builtIn.flatMap(({ name, kind }) =>
  kind === 'breakpoint' || kind === 'container' ? name : [],
);

/** The keys of an object with their values, or nothing if one of them is no condition. */
function entriesOf({ conditions }: Vocabulary, object: ObjectExpression): [string, Node][] {
  const entries = object.properties.flatMap((property): [string, Node][] => {
    const key = writtenKey(property);
    return property.type === 'Property' && key !== undefined ? [[key, property.value]] : [];
  });
  return entries.every(([key]) => conditions.has(key)) ? entries : [];
}

const hasWidth = (entries: [string, Node][]): boolean => entries.some(([key]) => widths.includes(key));

export function pairsIn(vocabulary: Vocabulary, object: ObjectExpression): Pair[] {
  const entries = entriesOf(vocabulary, object);
  // `<Space.Provider value={{ base: 'small', tablet: size }}>` may reach any prop. `clsx({ wide })` has only one key.
  const isHandedOn = /^(JSXAttribute|CallExpression)$/.test(holderOf(object).type);
  const mayHoldAny = isHandedOn && entries.length > 1 && hasWidth(entries);
  return entries.flatMap(([condition, node]) =>
    vocabulary.analysis.evaluate(node).flatMap((value): Pair[] => {
      const name = nameOf(value);
      if (typeof name === 'object') return mayHoldAny ? [[condition]] : [];
      return name === undefined ? [] : [[condition, name]];
    }),
  );
}

/** The conditions under which some code may put a value that is not known. */
export function conditionsBuiltBy(vocabulary: Vocabulary, mentions: Mentions): string[] {
  const { analysis, conditions, watched } = vocabulary;
  const isOpen = (node: Node): boolean => analysis.evaluate(node).some((value) => typeof nameOf(value) === 'object');

  const inObjects = mentions.objects.flatMap((object) => {
    const holder = holderOf(object);
    const entries = watched.has(writtenKey(holder) ?? '') ? [] : entriesOf(vocabulary, object);
    // Its values may be mapped to others, as by `mapValues({ base: 1, tablet: 2 }, toSpace)`.
    if (hasWidth(entries)) return entries.map(([key]) => key);
    // Such as `clsx({ active })`, `setState({ open })` and a reducer's `{ ...state, open }`.
    const isState = holder.type === 'CallExpression' || entries.length < object.properties.length;
    return isState ? [] : entries.flatMap(([key, value]) => (isOpen(value) ? key : []));
  });

  // `const padding = { base: 'small' }; padding.tablet = size;`
  const assigned = mentions.assigned.flatMap((member) => {
    const key = writtenKey(member) ?? '';
    if (!conditions.has(key) || parentOf(outermost(member)).type !== 'AssignmentExpression') return [];
    const isOfConditions = analysis
      .evaluate(member.object)
      .some(
        (owner) => owner.kind === 'object' && [...owner.contents().entries.keys()].every((one) => conditions.has(one)),
      );
    return isOfConditions || widths.includes(key) ? key : [];
  });

  // `breakpoints.forEach((name, index) => (result[name] = sizes[index]))`
  const listed = mentions.computed.length
    ? [...mentions.strings, ...mentions.keys].filter((name) => widths.includes(name))
    : [];
  return [...new Set([...inObjects, ...assigned, ...listed])];
}
