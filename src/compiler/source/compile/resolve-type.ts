// Resolves a JSX tag to its type.
import { createRequire } from 'node:module';
import type { JSXElement, Node } from 'oxc-parser';
import * as sheer from '../../../index.js';
import { definitionOf } from '../../../slot/definition.js';
import type { Analysis } from '../analysis/analysis.js';
import { componentAt } from '../analysis/callers.js';
import { styledCallAt } from '../styled-calls.js';
import { styledType } from './styled-type.js';
import type { ResolvedType } from './element-type.js';

export function elementTypeOf(analysis: Analysis, element: JSXElement): ResolvedType {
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

export function typeNamedBy(analysis: Analysis, name: Node): ResolvedType {
  const [value, ...others] = analysis.evaluate(name);
  if (others.length) return { kind: 'unknown', id: name };
  if (value?.kind !== 'import' || value.isUncertain) {
    const call = styledCallAt(analysis, name);
    if (call) return styledType(analysis, call);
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
