// An attribute as the run time will get it at build time: its real value if that is read, and otherwise a stand-in.
import type { JSXAttribute, Node } from 'oxc-parser';
import { familyByProp } from '../../../sprinkles/atom.js';
import { outOfFlow } from '../../../sprinkles/table/out-of-flow.js';
import type { Analysis } from '../analysis/analysis.js';
import { unwrap, writtenKey } from '../analysis/syntax.js';
import { primitivesOf } from '../analysis/values.js';
import { isForeign, leave, type Chain, type Head } from './chain.js';
import { Passed, type Build, type Inputs } from './inputs.js';
import { attributeOf, nameOf } from './jsx.js';

/** Read by the run time, besides the style props and those that a definition lists. */
const alwaysRead = /^(className|style|position|display|omitForSingleChild)$/;
const readBySheer = /^(as|asChild|level|size|loading)$/;

/** What a foreign component under `asChild` might hand on as a style prop. */
const guessed = /^(size|spacing|direction|wrap|align|justify|columns|rows)$/;

/** Handed on, but the run time asks whether they are set, or has a default for them. */
const tested = /^(disabled|hidden|popover|type|role|aria-(hidden|orientation)|data-sheer-.*|suppressHydr.*)$/;

function isRead(head: Head, name: string): boolean {
  if (alwaysRead.test(name)) return true;
  if (head.kind === 'tag') return false;
  if (head.kind !== 'sheer') return guessed.test(name) || familyByProp.has(name);
  const { recipe, styleKeys = [], ownKeys = [] } = head.definition;
  const variants = (typeof recipe === 'function' ? recipe.classNames : recipe)?.variants ?? {};
  return (
    readBySheer.test(name) || familyByProp.has(name) || name in variants || [...styleKeys, ...ownKeys].includes(name)
  );
}

function isTested({ links, addsContent }: Chain, name: string): boolean {
  if (name === 'dangerouslySetInnerHTML') return addsContent;
  const hasSpinner = links.some(({ head }) => head.kind === 'sheer' && head.definition.name === 'Spinner');
  return tested.test(name) || (hasSpinner && name.startsWith('aria-label'));
}

/** Whether a foreign element has a prop by which a spacing array would judge it. */
export function bearsOnFlow(name: string): boolean {
  return alwaysRead.test(name) || name in outOfFlow.attributes;
}

/** The entries of an object that is written out in full. */
function entriesOf(node: Node): [string, Node][] | undefined {
  if (node.type !== 'ObjectExpression') return undefined;
  const entries = node.properties.flatMap((property): [string, Node][] => {
    const key = writtenKey(property);
    const isPlain = property.type === 'Property' && property.kind === 'init' && !property.method;
    return isPlain && key !== undefined && key !== '__proto__' ? [[key, property.value]] : [];
  });
  return entries.length === node.properties.length ? entries : undefined;
}

/** A value that the run time reads, so that each of its possibilities is a case. */
function knownValue(analysis: Analysis, inputs: Inputs, written: Node, name: string): Build {
  const node = unwrap(written);
  const of = (part: Node): Build => knownValue(analysis, inputs, part, name);
  const entries = entriesOf(node)?.map(([key, value]) => [key, of(value)] as const);
  if (entries) return (options) => Object.fromEntries(entries.map(([key, build]) => [key, build(options)]));
  if (node.type === 'ArrayExpression') {
    const items = node.elements.map((item) => (item ? of(item) : leave(`its "${name}" has a hole`)));
    return (options) => items.map((build) => build(options));
  }
  const values = primitivesOf(analysis.evaluate(node));
  if (!values?.length) leave(`its "${name}" is not one of a few known values`);
  return node.type === 'Literal' ? () => values[0] : inputs.oneOf(inputs.add({ node }), values);
}

/** The run time drops a prop that is `undefined`, which a component can tell, though a tag cannot. */
export function orAbsent(inputs: Inputs, passed: Passed): Build {
  return inputs.vary([
    [`${passed.name} === void 0`, undefined],
    [`${passed.name} !== void 0`, passed],
  ]);
}

export interface Prop {
  build: Build;
  /** The argument, if `build` gives only samples of it. Where a sample comes out unchanged, so does the argument. */
  sampled?: Passed;
}

export function readProp(analysis: Analysis, inputs: Inputs, chain: Chain, head: Head, attribute: JSXAttribute): Prop {
  const name = nameOf(attribute);
  if (!attribute.value) return { build: () => true };
  const node = unwrap(attribute.value);
  const known = (): Prop => ({ build: knownValue(analysis, inputs, node, name) });
  const isMerged = chain.links.filter(({ element }) => attributeOf(element, name)).length > 1;
  if (node.type === 'Literal' || isMerged) return known();

  const isElement = node.type === 'JSXElement' && chain.addsContent && (name === 'icon' || name === 'summary');
  const isOwnStyle = name === 'style' && entriesOf(node)?.every(([key]) => !(key in outOfFlow.styles));
  const isKnownStyle = isOwnStyle && entriesOf(node)!.every(([, value]) => value.type === 'Literal');
  if (isRead(head, name) && !isElement && (!isOwnStyle || isKnownStyle)) return known();
  if (isTested(chain, name) && primitivesOf(analysis.evaluate(node))) return known();

  const argument = inputs.add({ node });
  const passed = new Passed(argument);
  // A merge would copy this entry, which shows that the style was not just handed on.
  if (isOwnStyle) Object.assign(passed, { merged: Symbol('style') });
  if (!isTested(chain, name)) {
    const isDefined = /Function|Object|Template/.test(node.type);
    return {
      build: head.kind === 'sheer' && isForeign(chain.end) && !isDefined ? orAbsent(inputs, passed) : () => passed,
    };
  }
  const build = inputs.vary<unknown>([
    [`${argument} === void 0`, undefined],
    [`${argument} === null`, null],
    [`(!${argument} && ${argument} != null)`, false],
    ...(name === 'type' ? [[`${argument} === "hidden"`, 'hidden'] as const] : []),
    [name === 'type' ? `(${argument} && ${argument} !== "hidden")` : argument, passed],
  ]);
  return { build, sampled: passed };
}
