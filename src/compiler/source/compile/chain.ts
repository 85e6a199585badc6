// A chain is the JSX elements that become one DOM node through `asChild` or `render`.
// `<Card asChild><Stack asChild><ul /></Stack></Card>` is a chain of three links.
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
  /** The outer element, and then each that it merges into. */
  links: Link[];
  /** The type of the last link, or the component that is its `as`. */
  end: ResolvedType;
  /** The children of the DOM node. `owner` is the element that they are written in. */
  content: Node[];
  owner: JSXElement;
  /** Whether a spacing array reads the content. */
  isSpaced?: boolean;
  /** Whether a component behaves differently if its content is a single element, as a Button with only an icon does. */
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
  // Without `asChild`, it merges only into a child that is sure to accept `className`.
  const merges = loneChild === 'merges' && !as && lone && /^(tag|sheer)$/.test(elementTypeOf(analysis, lone).kind);
  if (!asChild) return merges ? lone : undefined;
  const values = primitivesOf(analysis.evaluate(asChild));
  if (values?.length !== 1) bailOut('its "asChild" is not a constant');
  return values[0] ? (lone ?? bailOut('it has "asChild", and its child is not one JSX element')) : undefined;
}

/** Reads the chain that starts at an element. It bails out if the links are not known at build time. */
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
      bailOut((elementType.kind === 'sheer' && elementType.reason) || 'it inspects its children as it renders');
    if (has(hints.notWith)) bailOut(`with "${hints.notWith}" it inspects its children as it renders`);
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
  // Content that includes text is never a single element, and never empty.
  if (chain.content.some((child) => child.type === 'JSXText' && child.value.trim())) chain.looksForElement = false;
  return chain;
}
