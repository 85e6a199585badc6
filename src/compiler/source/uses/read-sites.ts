// From the places that may give a prop to what each asks for.
import type { Node } from 'oxc-parser';
import { everyCondition, likelyConditions, type SourcePlace } from '../../../sprinkles/css/uses.js';
import type { Analysis } from '../analysis/analysis.js';
import { isSheer } from '../analysis/changes.js';
import { itemsOf } from '../analysis/collections.js';
import { moduleOf, type Module } from '../analysis/module.js';
import { outermost, parentOf, writtenKey } from '../analysis/syntax.js';
import { each, isCollection, unknown, type Value, type Values } from '../analysis/values.js';
import { askFor, type Asks } from './asks.js';
import { componentOf, takesAsOwn } from './components.js';
import { anything, nameOf } from './patterns.js';
import { tagOfAttribute, type Site } from './sites.js';

export interface SiteReader {
  analysis: Analysis;
  asks: Asks;
  watched: ReadonlySet<string>;
  /** Whether the strings of the app can make this key. */
  canSpell(prop: string): boolean;
  /** The same, where their first letters may become capitals. */
  canBuild(prop: string): boolean;
}

/** What gets the prop directly: a tag's name, or the function that the object is given to. */
function takerOf({ node }: Site): Node | undefined {
  if (node.type === 'JSXAttribute') return tagOfAttribute(node);
  if (node.type !== 'Property') return undefined;
  const holder = parentOf(outermost(parentOf(node)));
  if (holder.type === 'JSXSpreadAttribute') return tagOfAttribute(holder);
  return holder.type === 'CallExpression' ? holder.callee : undefined;
}

/** Whether it is a key of an object that is written as the `style` of a tag or of one of Sheer's components. */
function isInlineStyle(analysis: Analysis, { node }: Site): boolean {
  if (node.type !== 'Property') return false;
  let holder = parentOf(outermost(parentOf(node)));
  while (holder.type === 'ConditionalExpression' || holder.type === 'LogicalExpression')
    holder = parentOf(outermost(holder));
  if (holder.type !== 'JSXAttribute' || writtenKey(holder) !== 'style') return false;
  return analysis.evaluate(tagOfAttribute(holder)).every((tag) => tag.kind === 'literal' || isSheer(tag));
}

/** The keys and the values of `Object.fromEntries(pairs)`. */
function pairsIn(analysis: Analysis, { node }: Site): [Values, Values] {
  const [list] = node.type === 'CallExpression' ? node.arguments : [];
  const lists = list ? analysis.evaluate(list) : unknown;
  // That the list is handed to `fromEntries` changes nothing in it, if it is made right there.
  const isFresh = (value: Value): boolean =>
    isCollection(value) && value.node.start >= node.start && value.node.end <= node.end;
  const pairs = each(lists, (value) => {
    if (value.kind !== 'array' || !isFresh(value)) return itemsOf([value]);
    return [...value.contents().entries.values(), value.contents().others].flat();
  });
  const at = (index: string): Values =>
    each(pairs, (pair) => {
      if (pair.kind !== 'array') return unknown;
      const { entries, others } = pair.contents();
      return [...(entries.get(index) ?? []), ...others, ...(isFresh(pair) ? [] : unknown)];
    });
  return [at('0'), at('1')];
}

function propsFor(reader: SiteReader, keys: Values): string[] {
  const { watched } = reader;
  return keys.flatMap((key) => {
    const name = nameOf(key);
    if (typeof name !== 'object') return name !== undefined && watched.has(name) ? name : [];
    // A key of which nothing is known comes from data, unless the app has the strings to make it from.
    if (name === anything) return [...watched].filter((prop) => reader.canSpell(prop));
    const isOpen = key.kind === 'text' && !key.parts.some(Boolean);
    return [...watched].filter((prop) => (isOpen ? reader.canBuild(prop) : name.fits(prop)));
  });
}

export function readSite(reader: SiteReader, module: Module, site: Site): void {
  const { analysis, asks } = reader;
  const { node, key } = site;
  if (isInlineStyle(analysis, site)) return;

  const pairs = key === undefined ? pairsIn(analysis, site) : undefined;
  const props = typeof key === 'string' ? [key] : propsFor(reader, pairs?.[0] ?? analysis.evaluate(key!));
  if (!props.length) return;
  const values = pairs?.[1] ?? (site.value ? analysis.evaluate(site.value) : unknown);

  const taker = takerOf(site);
  const origin = taker && analysis.originOf(taker);
  const component = origin && isSheer(origin) ? componentOf(origin.path[0] ?? '') : undefined;
  const isOnComponent = taker && (component !== undefined || (!origin && parentOf(taker).type === 'JSXOpeningElement'));

  function isSettled(value: Value): boolean {
    if (!isCollection(value)) return true;
    const isWrittenHere =
      value.node.start >= node.start && value.node.end <= node.end && moduleOf(value.node) === module;
    if (isWrittenHere && node.type === 'JSXAttribute') return true;
    const change = value.change();
    return change === 'never' || change === 'asProp' || (isWrittenHere && change === 'handedOn');
  }

  for (const prop of props) {
    const receiver = component !== undefined && takesAsOwn(component, prop) ? component : undefined;
    const place: SourcePlace = {
      file: module.file,
      prop: typeof key === 'string' ? prop : `a key that may be ${prop}`,
      line: () => module.text.slice(0, node.start).split('\n').length,
    };
    // A prop that is handed on under its own name was counted where it was given. Only a Theme's are not, as `name` is so common.
    const own =
      receiver === 'Theme' ? values : values.filter((value) => value.kind !== 'unknown' || value.prop !== prop);
    askFor(asks, own, { prop, receiver, place, reach: isOnComponent ? everyCondition : likelyConditions, isSettled });
  }
}
