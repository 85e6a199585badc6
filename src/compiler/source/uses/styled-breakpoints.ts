/*
 * Keeps the rules for responsive variants. If Chip's `large` variant sets `fontSize`, then
 * `<Chip size={{ base: 'small', tablet: 'large' }} />` needs `fontSize` under `tablet`, which is written nowhere in the
 * source. Like any prop, a variant is found by its name, whoever receives it.
 */
import type { CallExpression, Node, ObjectExpression } from 'oxc-parser';
import { familyByProp } from '../../../sprinkles/atom.js';
import { byCondition } from '../../../sprinkles/class-names.js';
import { conditionsIn } from '../../../sprinkles/table/conditions.js';
import { breakpointNames } from '../../../sprinkles/table/index.css.js';
import type { AnyProps } from '../../../sprinkles/types.js';
import { layersOf, variantNamesOf, type Styling } from '../../../styled/styling.js';
import type { Analysis } from '../analysis/analysis.js';
import { allOf } from '../analysis/collections.js';
import type { Module } from '../analysis/module.js';
import { parentOf, writtenKey } from '../analysis/syntax.js';
import { each, literals, type Collection, type Primitive, type Values } from '../analysis/values.js';
import { styledBy } from '../styled-calls.js';
import { definitions } from './components.js';
import { mentionsIn } from './helper-mentions.js';
import { isUnknown, matches, nameOf } from './patterns.js';
import { addPropUses, type Reader } from './prop-values.js';
import { holderOf, isTag, tagOfAttribute } from './sites.js';

/** A prop of the options, with its values at any breakpoint. */
type Entry = [prop: string, values: Values];

interface Variant {
  name: string;
  /** If it is `undefined`, the variant may have any value. */
  values?: string[];
  /** The props that need a rule at each breakpoint where the variant changes. */
  entries: Entry[];
}

interface Index {
  /** Attributes and keys, by name. */
  named: Map<string, Node[]>;
  /** Objects of breakpoints that are not a style prop's. */
  loose: ObjectExpression[];
}

const indexes = new WeakMap<Module, Index>();

function indexOf(module: Module): Index {
  let index = indexes.get(module);
  if (index) return index;
  indexes.set(module, (index = { named: new Map(), loose: [] }));
  for (const node of module.nodes) {
    const isKey = node.type === 'Property' && parentOf(node).type === 'ObjectExpression';
    const name = (isKey || (node.type === 'JSXAttribute' && !isTag(tagOfAttribute(node)))) && writtenKey(node);
    if (name && !index.named.get(name)?.push(node)) index.named.set(name, [node]);
    if (node.type !== 'ObjectExpression' || familyByProp.has(writtenKey(holderOf(node)) ?? '')) continue;
    if (node.properties.some((property) => breakpointNames.indexOf(writtenKey(property) ?? '') > 0))
      index.loose.push(node);
  }
  return index;
}

/** The families that a prop sets, as a style prop or as one of the root's own. */
function familiesOf({ definition }: Styling, prop: string): unknown[] {
  const derived = definition.styleKeys?.includes(prop) ? definition.styles?.({ [prop]: 1 }, {}) : undefined;
  const names = Object.entries(derived ?? {}).flatMap(([name, value]) => (value ? name : []));
  return [prop, ...names].map((name) => familyByProp.get(name)).filter(Boolean);
}

function variantsIn(styling: Styling): Variant[] {
  const { levels } = styling;
  const compounds = levels.flatMap(({ compoundVariants = [] }) => compoundVariants);
  const declared = (name: string): [string, AnyProps][] =>
    levels.flatMap(({ variants }) => Object.entries(variants?.[name] ?? {}));
  const entries = levels.flatMap(layersOf).flatMap(Object.entries);

  return [...new Set(variantNamesOf(levels))].map((name) => {
    // A layer may choose a variant of the component that this one is made from.
    const changed = new Set([name]);
    for (const one of changed) {
      const joint = compounds.filter(({ variants }) => one in variants).map(({ style }) => style);
      for (const layer of [...declared(one).map(([, props]) => props), ...joint])
        for (const prop in layer) changed.add(prop);
    }
    const families = new Set([...changed].flatMap((prop) => familiesOf(styling, prop)));
    const valuesOf = (value: unknown): Values =>
      literals(...(breakpointNames.map((key) => byCondition(value)[key]) as Primitive[]));
    return {
      name,
      values: declared(name).map(([value]) => value),
      entries: entries
        .filter(([prop]) => familiesOf(styling, prop).some((family) => families.has(family)))
        .map(([prop, value]): Entry => [prop, valuesOf(value)]),
    };
  });
}

/**
 * If the options are not constant, any key in the code may be a variant, and may change any prop that the code
 * mentions.
 */
function guessVariants({ analysis, watched }: Reader, call: CallExpression): Variant[] {
  const { keys, properties } = mentionsIn(analysis, call);
  const entries = properties.flatMap((property): Entry[] => {
    const prop = writtenKey(property) ?? '';
    if (!watched.has(prop)) return [];
    const values = analysis.evaluate(property.value);
    return [[prop, each(values, (value) => (value.kind === 'object' ? allOf(value.contents()) : [value]))]];
  });
  return keys.filter((name) => !familyByProp.has(name)).map((name) => ({ name, entries }));
}

const packaged = conditionsIn('breakpoint').map(({ name }) => name);

function breakpointsOf(analysis: Analysis, all: Index[], { name, values }: Variant, isTight: boolean): Set<string> {
  const found = new Set<string>();
  let isOpen = false;
  for (const node of all.flatMap(({ named }) => named.get(name) ?? [])) {
    if (isOnSheer(analysis, node)) continue;
    for (const value of analysis.evaluate(node.type === 'Property' ? node.value : node)) {
      const contents = value.kind === 'object' ? value.contents() : undefined;
      for (const key of contents?.entries.keys() ?? []) found.add(key);
      // `{ [breakpoint]: 'large' }`
      if (contents?.others.some(({ kind }) => kind === 'literal')) for (const key of breakpointNames) found.add(key);
      isOpen ||= isUnknown(value) || Boolean(contents?.others.length);
    }
  }
  if (isOpen && !isTight) for (const key of packaged) found.add(key);
  for (const object of isOpen ? all.flatMap(({ loose }) => loose) : []) {
    const { entries } = (analysis.evaluate(object)[0] as Collection).contents();
    const names = [...entries.values()].flat().flatMap((value) => nameOf(value) ?? []);
    if (names.some((given) => values?.some((value) => matches(given, value)) ?? true))
      for (const key of entries.keys()) found.add(key);
  }
  return new Set(breakpointNames.slice(1).filter((key) => found.has(key)));
}

/** Whether it is an attribute of one of Sheer's own components that renders nothing else. */
function isOnSheer(analysis: Analysis, node: Node): boolean {
  if (node.type !== 'JSXAttribute') return false;
  const origin = analysis.originOf(tagOfAttribute(node));
  const siblings = (parentOf(node) as { attributes: Node[] }).attributes;
  const composes = siblings.some((one) => /^(as|asChild|render)$/.test(writtenKey(one) ?? 'as'));
  return origin?.source === 'sheer-ui' && !composes;
}

export function addVariantUses(
  reader: Reader,
  calls: readonly CallExpression[],
  modules: readonly Module[],
  isTight: boolean,
): void {
  const { analysis } = reader;
  const all = calls.length ? modules.map(indexOf) : [];
  for (const call of calls) {
    const styling = styledBy(analysis, call)?.styling;
    const root = styling?.definition.name;
    for (const variant of styling ? variantsIn(styling) : guessVariants(reader, call)) {
      for (const condition of breakpointsOf(analysis, all, variant, isTight)) {
        for (const [prop, values] of variant.entries) {
          const receiver = root && definitions.has(root) && !familyByProp.has(prop) ? root : undefined;
          addPropUses(reader, { prop, receiver, isOnComponent: false }, { node: call, values }, { condition });
        }
      }
    }
  }
}
