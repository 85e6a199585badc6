// Turns the possible values of a prop into prop uses.
import type { Node } from 'oxc-parser';
import { everyCondition, likelyConditions, type SourcePlace } from '../../../sprinkles/css/uses.js';
import { moduleOf } from '../analysis/module.js';
import { writtenKey, type FunctionNode } from '../analysis/syntax.js';
import { isCollection, type Value, type Values } from '../analysis/values.js';
import { addInAnyForm, takesList, type PropUse, type PropUses } from './prop-uses.js';
import { mentionsIn, type Mentions } from './helper-mentions.js';
import type { Given, OwnComponents } from './own-components.js';
import { isUnknown, nameOf } from './patterns.js';
import { conditionsBuiltBy, type Vocabulary } from './written-conditions.js';

export interface Reader extends Vocabulary {
  propUses: PropUses;
  own: OwnComponents;
}

export interface Target extends Pick<PropUse, 'prop' | 'receiver'> {
  /** Whether it is written on one of Sheer's components or the app's, and not in an object that may go anywhere. */
  isOnComponent: boolean;
}

/** Where in the prop's value this one stands: at an index of an array, under a condition, or both. */
type Position = Pick<PropUse, 'index' | 'condition'>;

const places = new WeakMap<Node, SourcePlace>();

export function placeOf(node: Node): SourcePlace {
  if (!places.has(node)) {
    const { file, text } = moduleOf(node);
    places.set(node, { file, line: () => text.slice(0, node.start).split('\n').length });
  }
  return places.get(node)!;
}

/** Whether an array or an object still has its first contents when the prop is read. */
function isUnchanged(value: Value, { node }: Given): boolean {
  if (!isCollection(value)) return true;
  const isWrittenHere =
    value.node.start >= node.start && value.node.end <= node.end && moduleOf(value.node) === moduleOf(node);
  if (isWrittenHere && node.type === 'JSXAttribute') return true;
  const change = value.change();
  return change === 'never' || change === 'asProp' || (isWrittenHere && change === 'escapes');
}

/** Replaces each value that is a component's own prop with the values that its callers pass. */
export function throughCallers(own: OwnComponents, start: Given): Given[] {
  const found: Given[] = [];
  const followed = new Map<FunctionNode, Map<string, boolean>>();
  const queue = [start];

  function isReplaced(value: Value): boolean {
    const { component, name } = (value.kind === 'unknown' && value.prop) || {};
    if (!component || name === undefined) return false;
    const names = followed.get(component) ?? new Map<string, boolean>();
    followed.set(component, names);
    if (!names.has(name)) {
      const { given, isComplete } = own.given(component, name);
      names.set(name, isComplete);
      queue.push(...given);
    }
    return names.get(name)!;
  }
  for (const { node, values } of queue) found.push({ node, values: values.filter((value) => !isReplaced(value)) });
  return found;
}

/** Adds the keys and objects that a component's callers write, as they do in `({ space }) => <Box gap={toTokens(space)} />`. */
export function withCallers({ analysis, own }: Reader, mentions: Mentions): Mentions {
  const fromCallers = mentions.passed
    .flatMap((node) => throughCallers(own, { node, values: analysis.evaluate(node) }).slice(1))
    .map(({ node }) => mentionsIn(analysis, node));
  const all = [mentions, ...fromCallers];
  return { ...mentions, keys: all.flatMap(({ keys }) => keys), objects: all.flatMap(({ objects }) => objects) };
}

/**
 * Adds the uses for the possible values of one prop. `position` is for an assignment such as
 * `styles.padding.tablet = …`.
 */
export function addPropUses(reader: Reader, target: Target, start: Given, position: Position = {}): void {
  const { propUses, analysis } = reader;
  const { prop, receiver } = target;

  function addUnknownValue({ node }: Given, at: Position): void {
    const propUse = { prop, receiver, place: placeOf(node), ...at };
    const isOnComponent = target.isOnComponent || (node !== start.node && writtenKey(node) === prop);
    addInAnyForm(propUses, propUse, isOnComponent ? everyCondition : likelyConditions);
    if (!target.isOnComponent || at.condition !== undefined) return;
    for (const condition of conditionsBuiltBy(reader, withCallers(reader, mentionsIn(analysis, node))))
      addInAnyForm(propUses, { ...propUse, condition }, condition);
  }

  function visitValue(given: Given, value: Value, at: Position): void {
    const { index, condition } = at;
    if (isUnknown(value)) {
      addUnknownValue(given, at);
    } else if (value.kind === 'object' && condition === undefined) {
      const { entries, others } = value.contents();
      for (const [key, held] of entries) visit(given, held, { index, condition: key });
      visit(given, others, { index, condition: everyCondition });
      if (others.some(isUnknown) || !isUnchanged(value, given)) addUnknownValue(given, at);
    } else if (value.kind === 'array' && condition === undefined && index === undefined && takesList(prop)) {
      const { entries, others } = value.contents();
      for (const [key, held] of entries) visit(given, held, { index: Number(key) });
      visit(given, others, { index: Infinity });
      if (!isUnchanged(value, given)) addUnknownValue(given, { index: Infinity });
    } else if (value.kind === 'literal' && typeof value.value !== 'bigint') {
      // An empty entry of a spacing array still takes its place, and means no gap.
      const literal = value.value ?? (index === undefined ? undefined : false);
      if (literal !== undefined) propUses.add({ prop, receiver, index, condition, value: literal });
    } else {
      const pattern = nameOf(value);
      if (pattern) propUses.add({ prop, receiver, place: placeOf(given.node), index, condition, value: pattern });
    }
  }

  function visit({ node }: Given, values: Values, at: Position): void {
    for (const given of throughCallers(reader.own, { node, values }))
      for (const value of given.values) visitValue(given, value, at);
  }
  visit(start, start.values, position);
}
