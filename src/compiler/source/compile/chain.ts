// What a use is as written: the elements that it hands its node to, and who reads the children that end up inside.
import type { JSXElement, Node } from 'oxc-parser';
import type { CompileHints } from '../../../slot/definition.js';
import type { Analysis } from '../analysis/analysis.js';
import { isPrimitive } from '../analysis/branches.js';
import { unwrap } from '../analysis/syntax.js';
import { primitivesOf } from '../analysis/values.js';
import { isForeign, isOpaque, type ResolvedType } from './element-type.js';
import { elementTypeOf, typeNamedBy } from './resolve-type.js';
import { attributeOf, childrenOf, spreadsOf, stylesIn } from './jsx.js';
import { bailOut } from './bailout.js';

export interface Link {
  element: JSXElement;
  elementType: ResolvedType;
}

export interface Chain {
  /** The element itself, and then each that takes over its node by `asChild` or `render`. */
  links: Link[];
  /** The type of the last link, or the component that is its `as`. */
  end: ResolvedType;
  /** The children that end up inside, and the element that they are written in. */
  content: Node[];
  owner: JSXElement;
  /** Whether a spacing array reads the content. */
  isSpaced?: boolean;
  /** Whether it matters to a component if the content is one element, and which. */
  looksForElement?: boolean;
  /** Whether a component puts something of its own beside the content. */
  addsContent?: boolean;
}

export function hintsOf(elementType: ResolvedType): CompileHints {
  return (elementType.kind === 'sheer' && elementType.definition.compile) || {};
}

/** The values that the options of a styled component may give a prop. */
function setByOptions(elementType: ResolvedType, name = ''): unknown[] {
  const layers = (elementType.kind === 'sheer' && elementType.styled?.layers) || [];
  return layers.filter((layer) => name in layer).map((layer) => layer[name]);
}

function nextOf(analysis: Analysis, element: JSXElement, { loneChild }: CompileHints): JSXElement | undefined {
  const [as, asChild, render] = ['as', 'asChild', 'render'].map((name) => attributeOf(element, name));
  if ([as, asChild, render].filter(Boolean).length > 1) bailOut('it has two of "as", "asChild" and "render"');
  if (render) {
    const target = render.value && unwrap(render.value);
    return target?.type === 'JSXElement' ? target : bailOut('its "render" is not a JSX element');
  }
  const [child, sibling] = childrenOf(element).map(unwrap);
  const lone = child?.type === 'JSXElement' && !sibling ? child : undefined;
  // It merges unasked only into a child that is sure to take its class.
  const merges = loneChild === 'merges' && !as && lone && /^(tag|sheer)$/.test(elementTypeOf(analysis, lone).kind);
  if (!asChild) return merges ? lone : undefined;
  const values = primitivesOf(analysis.evaluate(asChild));
  if (values?.length !== 1) bailOut('its "asChild" is not a constant');
  return values[0] ? (lone ?? bailOut('it has "asChild", and its child is not one JSX element')) : undefined;
}

/** Leaves the use if there is no telling who gets its children. */
export function chainOf(analysis: Analysis, first: JSXElement): Chain {
  const chain: Chain = { links: [], end: elementTypeOf(analysis, first), content: [], owner: first };
  for (let element: JSXElement | undefined = first; element;) {
    const current: JSXElement = element;
    const has = (name = ''): boolean => Boolean(attributeOf(current, name));
    const elementType = elementTypeOf(analysis, current);
    const hints = hintsOf(elementType);
    const composes = elementType.kind === 'sheer' || elementType.kind === 'container';
    const isAlone = current === first && !['asChild', 'render', 'as', 'key'].some(has);
    const isKnown = (spread: Node): boolean => isAlone && stylesIn(analysis, spread) !== undefined;
    if ((composes || current !== first) && !spreadsOf(current).every(isKnown)) bailOut('it has spread props');
    if (has('children')) bailOut('it has a "children" prop');
    if (isOpaque(elementType))
      bailOut((elementType.kind === 'sheer' && elementType.reason) || 'it works on its children as it renders');
    if (has(hints.notWith)) bailOut(`with "${hints.notWith}" it looks at its children as it renders`);
    if (elementType.kind === 'container' && elementType.id.startsWith('react ') && current !== first)
      bailOut('it passes its props through Suspense or the like');

    element = composes ? nextOf(analysis, current, hints) : undefined;
    chain.links.push({ element: current, elementType });
    const as = composes && attributeOf(current, 'as');
    chain.end = as && !isPrimitive(analysis, as) ? typeNamedBy(analysis, unwrap(as.value!)) : elementType;
    if (chain.end !== elementType && !isForeign(chain.end)) bailOut('its "as" is not known at build time');
    const spacing = attributeOf(current, hints.spacedBy ?? '');
    if (spacing && !analysis.evaluate(spacing).every(({ kind }) => /^(literal|text|object)$/.test(kind)))
      chain.isSpaced = true;
    if (setByOptions(elementType, hints.spacedBy).some(Array.isArray)) chain.isSpaced = true;
    chain.looksForElement ||= hints.loneChild === 'inspects' || (hints.loneChild === 'merges' && !element && !as);
    chain.addsContent ||= has(hints.inserts) || setByOptions(elementType, hints.inserts).length > 0;

    const handsToChild = element && !has('render');
    const children = handsToChild ? [] : childrenOf(current);
    if (chain.content.length && (children.length || handsToChild)) bailOut('both it and its "render" have children');
    if (children.length) Object.assign(chain, { content: children, owner: current });
  }
  // With words among them, the children are neither one element nor nothing.
  if (chain.content.some((child) => child.type === 'JSXText' && child.value.trim())) chain.looksForElement = false;
  return chain;
}
