// Decides what the components get for an attribute at build time: its real value if they read it, and otherwise a
// stand-in.
import type { JSXAttribute, Node } from 'oxc-parser';
import { shortNames } from '../../../slot/merge-into.js';
import { variantsOf } from '../../../slot/definition.js';
import { familyByProp } from '../../../sprinkles/atom.js';
import { outOfFlow } from '../../../sprinkles/table/out-of-flow.js';
import type { Analysis } from '../analysis/analysis.js';
import { unwrap, writtenKey } from '../analysis/syntax.js';
import { primitivesOf } from '../analysis/values.js';
import { hintsOf, type Chain } from './chain.js';
import { evaluatedIn, hasEffect } from './effects.js';
import { isForeign, type ResolvedType } from './element-type.js';
import { literal, PassThrough, type Build, type Inputs } from './inputs.js';
import { attributeOf, nameOf } from './jsx.js';
import { bailOut } from './bailout.js';

/** Whether a prop can take a child out of the flow, and so change how a spacing array counts it. */
export function affectsFlow(name: string): boolean {
  return /^(className|style|omitForSingleChild)$/.test(name) || name in outOfFlow.styles;
}

function isOwn(elementType: ResolvedType, name: string): boolean {
  // A non-Sheer component under `asChild` may forward these as style props.
  if (elementType.kind !== 'sheer') return elementType.kind !== 'tag' && name in shortNames;
  const { styleKeys = [], ownKeys = [] } = elementType.definition;
  const names = ['as', 'asChild', ...styleKeys, ...ownKeys, ...(elementType.styled?.variants ?? [])];
  return name in variantsOf(elementType.definition) || names.includes(name);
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

/** A value that the components read. It must have a known list of possibilities, and each becomes a case. */
function knownValue(analysis: Analysis, inputs: Inputs, written: Node, name: string, group?: string): Build {
  const node = unwrap(written);
  const unknown = `its "${name}" is not known at build time`;
  const of = (part: Node): Build => knownValue(analysis, inputs, part, name, group);
  const entries = entriesOf(node)?.map(([key, value]) => [key, of(value)] as const);
  if (entries) return (chosen) => Object.fromEntries(entries.map(([key, build]) => [key, build(chosen)]));
  if (node.type === 'ArrayExpression') {
    const items = node.elements.map((item) => (item ? of(item) : bailOut(unknown)));
    return (chosen) => items.map((build) => build(chosen));
  }
  const values = primitivesOf(analysis.evaluate(node));
  if (!values?.length) bailOut(unknown);
  if (values.length === 1) return () => values[0];
  if (node.type === 'ConditionalExpression') {
    const branches = [node.consequent, node.alternate];
    const [ifTrue, ifFalse] = branches.map((branch) => primitivesOf(analysis.evaluate(branch)));
    if (ifTrue?.length === 1 && ifFalse?.length === 1 && !branches.flatMap(evaluatedIn).some(hasEffect))
      return inputs.either(node.test, ifTrue[0], ifFalse[0], group);
  }
  return inputs.oneOf(node, values, group);
}

export interface Prop {
  build: Build;
  /**
   * The original expression, if `build` gives only samples of it. Where a sample is rendered unchanged, the expression
   * is written in its place.
   */
  sampled?: PassThrough;
}

export function readProp(
  analysis: Analysis,
  inputs: Inputs,
  chain: Chain,
  elementType: ResolvedType,
  attribute: JSXAttribute,
): Prop {
  const name = nameOf(attribute);
  if (!attribute.value) return { build: () => true };
  const node = unwrap(attribute.value);
  const { links, end } = chain;
  const isStyle = elementType.kind !== 'tag' && familyByProp.has(name);
  const isHinted = links.some((link) => hintsOf(link.elementType).reads?.includes(name));
  // What a spacing array reads may affect all of its children.
  const choosesFlow =
    elementType.kind === 'sheer' && elementType.styled?.affectsFlow && elementType.styled.variants.includes(name);
  const isShared =
    (chain.isSpaced && (!isStyle || isOwn(elementType, name))) ||
    affectsFlow(name) ||
    choosesFlow ||
    name === 'as' ||
    name in outOfFlow.attributes;
  // Other style props affect one another only in a merge, and only within a family such as padding.
  const family = isStyle && !isHinted && !isOwn(elementType, name) ? `${Object.keys(familyByProp.get(name)!)[0]}/` : '';
  const group = isShared ? '' : `${links[0]!.element.start}/${family}`;
  const known = (): Prop => ({ build: knownValue(analysis, inputs, node, name, group) });
  const isMerged = links.filter(({ element }) => attributeOf(element, name)).length > 1;
  if (isMerged && !primitivesOf(analysis.evaluate(node)) && !isStyle && !entriesOf(node))
    bailOut(`both it and the element that it merges into have "${name}"`);
  if (node.type === 'Literal' || isMerged) return known();

  const isInserted = node.type === 'JSXElement' && name === hintsOf(elementType).inserts;
  const isInFlowStyle = name === 'style' && entriesOf(node)?.every(([key]) => !(key in outOfFlow.styles));
  const isKnownStyle = isInFlowStyle && entriesOf(node)!.every(([, value]) => value.type === 'Literal');
  const isRead = isStyle || affectsFlow(name) || isOwn(elementType, name);
  if (isRead && !isInserted && (!isInFlowStyle || isKnownStyle)) return known();
  const isTested = isHinted || name === 'role' || name in outOfFlow.attributes;
  if (isTested && primitivesOf(analysis.evaluate(node))) return known();

  const code = inputs.add(node);
  const passed = new PassThrough(code);
  // A merge would copy this entry. Finding it in the result shows that the style was merged, and not passed on as it
  // was.
  if (isInFlowStyle) Object.assign(passed, { merged: Symbol('style') });
  // The runtime drops a prop that is `undefined`, which a component can tell, though a tag cannot.
  const mayBeDropped =
    elementType.kind === 'sheer' && isForeign(end) && !/Function|Object|Template|JSX/.test(node.type);
  if (!isTested && !mayBeDropped) return { build: () => passed };

  const telling = outOfFlow.attributes[name];
  const samples = [undefined, ...(isTested ? [null] : []), ...(typeof telling === 'string' ? [telling] : [])];
  const options: [string, unknown][] = samples.map((value) => [`${code} === ${literal(value)}`, value]);
  if (isTested) options.push([`!${code} && ${code} != null`, false]);
  options.push([`!(${options.map(([test]) => test).join(' || ')})`, passed]);
  return { build: inputs.vary({ options, group }), sampled: passed };
}
