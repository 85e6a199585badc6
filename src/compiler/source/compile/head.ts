// What a tag means.
import { createRequire } from 'node:module';
import type { JSXElement, Node } from 'oxc-parser';
import * as sheer from '../../../index.js';
import { definitionOf, type Definition } from '../../../slot/definition.js';
import type { AnyProps } from '../../../sprinkles/types.js';
import type { Analysis } from '../analysis/analysis.js';
import { componentAt } from '../analysis/callers.js';
import type { FunctionNode } from '../analysis/syntax.js';
import { styledCallAt } from '../styled-calls.js';
import { styledHead } from './styled-head.js';

interface StyledFacts {
  layers: readonly AnyProps[];
  /** The props that choose among the layers. */
  variants: readonly string[];
  /** Whether that choice can change how a parent's spacing array counts the element. */
  bearsOnFlow: boolean;
}

/** An element's type. Two that React takes for one type have the same `id`. */
export type Head =
  | { kind: 'tag'; id: string }
  /** With a `reason`, no use of it is compiled. */
  | { kind: 'sheer'; id: object; definition: Definition; reason?: string | undefined; styled?: StyledFacts }
  /** From React or a widget's entry, and known to render its children without looking at them. */
  | { kind: 'container'; id: string }
  | { kind: 'function'; id: FunctionNode }
  | { kind: 'import'; id: string }
  | { kind: 'unknown'; id: Node };

export function headOf(analysis: Analysis, element: JSXElement): Head {
  const { name } = element.openingElement;
  if (name.type === 'JSXIdentifier' && /^[a-z]|-/.test(name.name)) return { kind: 'tag', id: name.name };
  return typeNamedBy(analysis, name);
}

function isContainer(source: string, name: string): boolean {
  if (source === 'react') return /^(Fragment|Suspense|StrictMode|Profiler|Activity)$/.test(name);
  if (!/^sheer-ui\/\w+$/.test(source)) return false;
  // A widget's entry loads Ariakit, so it is loaded only for an app that uses it.
  const entry = createRequire(import.meta.url)(source) as Record<string, unknown>;
  return name.endsWith('Provider') || Boolean(definitionOf(entry[name])?.compile);
}

export function typeNamedBy(analysis: Analysis, name: Node): Head {
  const [value, ...others] = analysis.evaluate(name);
  if (others.length) return { kind: 'unknown', id: name };
  if (value?.kind !== 'import' || value.isUnsettled) {
    const call = styledCallAt(analysis, name);
    if (call) return styledHead(analysis, call);
    const fn = value?.kind === 'function' ? value.node : componentAt(analysis.sources, name, true);
    return fn ? { kind: 'function', id: fn } : { kind: 'unknown', id: name };
  }
  const { source } = value;
  const path = value.path.join('.').replace(source === 'react' ? /^default\./ : '', '');
  const component = source === 'sheer-ui' ? (sheer as Record<string, unknown>)[path] : undefined;
  const definition = definitionOf(component);
  if (definition) return { kind: 'sheer', id: component as object, definition };
  return { kind: isContainer(source, path) ? 'container' : 'import', id: `${source} ${path}` };
}

/**
 * Whether a type is certainly not from `createComponent`. The analysis reads the packages that use Sheer, so what it
 * knows only as an import of a package is from one that does not.
 */
export function isForeign(head: Head): boolean {
  return head.kind === 'function' || (head.kind === 'import' && /^(?!(sheer-ui|react)[ /])@?\w[^:]*$/.test(head.id));
}

/** Whether a component may do anything with its props and children, since its definition does not say what it does. */
export function isOpaque(head: Head): boolean {
  if (head.kind !== 'sheer') return false;
  return !!head.reason || (!head.definition.compile && !!(head.definition.prepare ?? head.definition.replace));
}
