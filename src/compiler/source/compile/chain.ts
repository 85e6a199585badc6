// What a use is as written: the elements that it hands its node to, and who reads the children that end up inside.
import type { JSXElement, Node } from 'oxc-parser';
import { definitionOf, type Definition } from '../../../slot/definition.js';
import type { Analysis } from '../analysis/analysis.js';
import { unwrap, type FunctionNode } from '../analysis/syntax.js';
import { primitivesOf } from '../analysis/values.js';
import * as components from './components.js';
import { attributeOf, childrenOf, isPrimitive, spreadsOf, stylesIn } from './jsx.js';

/** An element's type. Two with the same `id` are one type to React. */
export type Head =
  | { kind: 'tag'; id: string }
  | { kind: 'sheer'; id: object; definition: Definition }
  /** From React or a widget's entry, and known to render its children without looking at them. */
  | { kind: 'container'; id: string }
  | { kind: 'function'; id: FunctionNode }
  | { kind: 'import'; id: string }
  | { kind: 'unknown'; id: Node };

const reactContainers = /^(Fragment|Suspense|StrictMode|Profiler|Activity)$/;
const widgetContainers = /^(\w+Provider|Dialog|Popover|Tooltip|TabList|TabPanel|Menu|MenuGroup|Toolbar)$/;

export function headOf(analysis: Analysis, element: JSXElement): Head {
  const { name } = element.openingElement;
  if (name.type === 'JSXIdentifier' && /^[a-z]|-/.test(name.name)) return { kind: 'tag', id: name.name };
  return typeNamedBy(analysis, name);
}

function typeNamedBy(analysis: Analysis, name: Node): Head {
  const [value, ...others] = analysis.evaluate(name);
  if (value?.kind === 'function' && !others.length) return { kind: 'function', id: value.node };
  if (value?.kind !== 'import' || others.length) return { kind: 'unknown', id: name };

  const { source } = value;
  const path = value.path.join('.').replace(source === 'react' ? /^default\./ : '', '');
  const component = source === 'sheer-ui' ? (components as Record<string, object>)[path] : undefined;
  const definition = definitionOf(component);
  if (component && definition) return { kind: 'sheer', id: component, definition };
  const isContainer =
    source === 'react' ? reactContainers.test(path) : source.startsWith('sheer-ui/') && widgetContainers.test(path);
  return { kind: isContainer ? 'container' : 'import', id: `${source} ${path}` };
}

/**
 * Whether a type is certainly not from `createComponent`. The analysis reads the packages that use Sheer, so what it
 * knows only as an import of a package is from one that does not.
 */
export function isForeign(head: Head): boolean {
  return head.kind === 'function' || (head.kind === 'import' && /^(?!(sheer-ui|react)[ /])@?\w/.test(head.id));
}

export function isFragment(head: Head): boolean {
  return head.id === 'react Fragment';
}

export interface Link {
  element: JSXElement;
  head: Head;
}

export interface Chain {
  /** The element itself, and then each that takes over its node by `asChild` or `render`. */
  links: Link[];
  /** The type of the last link, or the component that is its `as`. */
  end: Head;
  /** The children that end up inside, and the element that they are written in. */
  content: Node[];
  owner: JSXElement;
  /** Whether a spacing array reads the content. */
  isSpaced: boolean;
  /** Whether it matters to a component if the content is one element, and which. */
  looksForElement: boolean;
  /** Whether a component puts something of its own beside the content. */
  addsContent: boolean;
}

/** Thrown with the reason why a use stays as it is written. */
export class Left extends Error {}

export function leave(reason: string): never {
  throw new Left(reason);
}

/** The result of `work`, or why there is none. */
export function attempt<Result>(work: () => Result): Result | Left {
  try {
    return work();
  } catch (error) {
    if (error instanceof Left) return error;
    throw error;
  }
}

function nextOf(analysis: Analysis, element: JSXElement, name: string): JSXElement | undefined {
  const [as, asChild, render] = ['as', 'asChild', 'render'].map((name) => attributeOf(element, name));
  if ([as, asChild, render].filter(Boolean).length > 1) leave('it has two of as, asChild and render');
  if (attributeOf(element, 'omitForSingleChild')) leave('omitForSingleChild counts children as it renders');
  if (render) {
    const target = render.value && unwrap(render.value);
    return target?.type === 'JSXElement' ? target : leave('its "render" is not an element written in place');
  }
  const [child, sibling] = childrenOf(element).map(unwrap);
  const lone = child?.type === 'JSXElement' && !sibling ? child : undefined;
  // A VisuallyHidden merges into a lone child unasked, if that is sure to take its class.
  const mergesUnasked = name === 'VisuallyHidden' && !as && lone && /^(tag|sheer)$/.test(headOf(analysis, lone).kind);
  if (!asChild) return mergesUnasked ? lone : undefined;
  const [isOn, ...others] = primitivesOf(analysis.evaluate(asChild)) ?? leave('its "asChild" varies');
  if (others.length) leave('its "asChild" varies');
  if (!isOn) return undefined;
  return lone ?? leave('its child is not one element written in place');
}

function maySpace(analysis: Analysis, element: JSXElement): boolean {
  const spacing = attributeOf(element, 'spacing');
  return Boolean(spacing && !analysis.evaluate(spacing).every(({ kind }) => /^(literal|text|object)$/.test(kind)));
}

/** Leaves the use if there is no telling who gets its children. */
export function chainOf(analysis: Analysis, first: JSXElement): Chain {
  const chain: Chain = {
    links: [],
    end: headOf(analysis, first),
    content: [],
    owner: first,
    isSpaced: false,
    looksForElement: false,
    addsContent: false,
  };
  for (let element: JSXElement | undefined = first; element;) {
    const current: JSXElement = element;
    const has = (name: string): boolean => Boolean(attributeOf(current, name));
    const head = headOf(analysis, current);
    const name = head.kind === 'sheer' ? head.definition.name : '';
    const composes = head.kind === 'sheer' || head.kind === 'container';
    const isAlone = current === first && !has('asChild') && !has('render') && !has('as') && !has('key');
    const isKnown = (spread: Node): boolean => isAlone && stylesIn(analysis, spread) !== undefined;
    if ((composes || current !== first) && !spreadsOf(current).every(isKnown)) leave('it has a spread');
    if (has('children')) leave('its children are given as a prop');
    if (name === 'Field') leave('a Field reads its children and makes ids as it renders');
    if (head.kind === 'container' && head.id.startsWith('react ') && current !== first)
      leave('it hands its node to a boundary');

    element = composes ? nextOf(analysis, current, name) : undefined;
    chain.links.push({ element: current, head });
    const as = composes && attributeOf(current, 'as');
    chain.end = as && !isPrimitive(analysis, as) ? typeNamedBy(analysis, as) : head;
    if (chain.end !== head && !isForeign(chain.end)) leave('its "as" is not a tag or a known component');
    chain.isSpaced ||= (name === 'Stack' || name === 'Columns') && maySpace(analysis, current);
    chain.looksForElement ||= name === 'Button' || (name === 'VisuallyHidden' && !element && !has('as'));
    chain.addsContent ||= (name === 'Button' && has('icon')) || (name === 'Disclosure' && has('summary'));

    const handsToChild = element && !has('render');
    const children = handsToChild ? [] : childrenOf(current);
    if (chain.content.length && (children.length || handsToChild)) leave('both it and its "render" have children');
    if (children.length) Object.assign(chain, { content: children, owner: current });
  }
  // With words among them, the children are neither one element nor nothing.
  if (chain.content.some((child) => child.type === 'JSXText' && child.value.trim())) chain.looksForElement = false;
  return chain;
}
