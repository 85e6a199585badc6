import { cloneElement, createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import type { AnyProps } from '../sprinkles/types.js';

export type AnyElement = ReactElement<AnyProps>;

interface Lazy {
  $$typeof?: symbol;
  _init: (payload: unknown) => unknown;
  _payload: unknown;
}

const lazyType = /* @__PURE__ */ Symbol.for('react.lazy');

/**
 * A Server Component's children may arrive as lazy nodes. This resolves one as React does, and so may suspend.
 * `Children.toArray` would too, but it changes keys, so a child that is lazy in one render and not in the next would
 * lose its state.
 */
export function resolveLazy(node: unknown): unknown {
  const lazy = node as Lazy | null | undefined;
  return lazy?.$$typeof === lazyType ? resolveLazy(lazy._init(lazy._payload)) : node;
}

export function isElement(node: unknown): node is AnyElement {
  return isValidElement(node);
}

/** Whether a type only passes its children on: Suspense, Activity, StrictMode, Profiler or a context's provider. */
export function isBoundary(type: unknown): boolean {
  if (typeof type === 'symbol') return (type as unknown) !== Fragment;
  // React 18 has a provider, and from 19 the context is its own.
  return typeof type === 'object' && /\.(provider|context)$/.test((type as Lazy | null)?.$$typeof?.description ?? '');
}

export function rendersNothing(node: unknown): boolean {
  return node === undefined || node === null || node === '' || typeof node === 'boolean';
}

function isIterable(node: unknown): node is Iterable<unknown> {
  return Array.isArray(node) || (typeof node === 'object' && node !== null && Symbol.iterator in node);
}

/**
 * Calls `visit` for each child as written, inside arrays and fragments too, and puts its result in the child's place.
 * The tree keeps its shape and keys, so no child loses its state. If nothing changes, the same `children` come back,
 * except that a lazy node is resolved and another iterable becomes an array.
 */
export function mapChildren(children: unknown, visit: (child: unknown) => unknown): unknown {
  const node = resolveLazy(children);
  if (isElement(node)) {
    if (node.type !== Fragment) return visit(node);
    const inner = mapChildren(node.props.children, visit);
    return inner === node.props.children ? node : cloneElement(node, { children: inner });
  }
  if (!isIterable(node)) return visit(node);

  const written: unknown[] = Array.isArray(node) ? node : [...node];
  let mapped = written;
  for (let index = 0; index < written.length; index++) {
    // Skips the holes of a sparse array.
    if (!(index in written)) continue;
    const child = written[index];
    const result = mapChildren(child, visit);
    if (result === child) continue;
    // Passing a clone as an argument tells React that it needs no key, as the original did not.
    if (process.env.NODE_ENV !== 'production' && isElement(result)) createElement(Fragment, null, result as ReactNode);
    if (mapped === written) mapped = [...written];
    mapped[index] = result;
  }
  return mapped;
}

/** The children that render something, as a flat list. It opens arrays and fragments. */
export function listContent(children: unknown): unknown[] {
  const found: unknown[] = [];
  mapChildren(children, (child) => {
    if (!rendersNothing(child)) found.push(child);
    return child;
  });
  return found;
}
