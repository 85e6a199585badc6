// Merges a component's props into its `asChild` child or its `render` element.
import { cloneElement, version, type ReactNode } from 'react';
import { pendingOverridesFor } from '../sprinkles/pending-overrides.js';
import { conflictingClasses } from '../sprinkles/merge-classes.js';
import { resolveStyles } from '../sprinkles/resolve.js';
import { createSplitter } from '../sprinkles/splitter.js';
import type { AnyProps } from '../sprinkles/types.js';
import { isBoundary, type AnyElement } from './children.js';
import { definitionOf } from './definition.js';
import { assignStyles, mergeProps } from './merge-props.js';
import { slotChild } from './target.js';

/** From React 19, `ref` is a prop like any other. */
export const refIsProp = /* @__PURE__ */ parseInt(version) >= 19;

/**
 * Props that are short for a style prop, such as Stack's `spacing` for `gap`. A wrapper component may forward these
 * too.
 */
export const shortNames: Readonly<Record<string, string>> = {
  size: 'fontSize',
  spacing: 'gap',
  direction: 'flexDirection',
  wrap: 'flexWrap',
  align: 'alignItems',
  justify: 'justifyContent',
  columns: 'gridTemplateColumns',
  rows: 'gridTemplateRows',
};

/** The classes that a non-Sheer component's props would give, if it forwarded them to a Sheer component. */
const guessStyles = /* @__PURE__ */ createSplitter(
  (props) =>
    resolveStyles(Object.fromEntries(Object.entries(props).map(([key, value]) => [shortNames[key] ?? key, value]))),
  { stylingProps: /* @__PURE__ */ Object.keys(shortNames) },
);

/**
 * Makes the child's style props win, as in `<Card padding="large" asChild><Box padding="small" /></Card>`. The outer
 * classes reach the child as its `className`, which would otherwise override its style props. Mutates `outer`.
 */
function letChildWin({ type, props }: AnyElement, outer: AnyProps, outerClasses: string): void {
  const definition = definitionOf(type);
  const own = (definition?.split ?? guessStyles)(props);
  const className = conflictingClasses(own.className ?? '', outerClasses);
  if (!className) return;
  if (definition) assignStyles(outer, outer, { className, style: own.style });
  // A non-Sheer component may mean something else by those names, so the outer classes stay. See
  // pending-overrides.ts.
  else outer.className = `${outerClasses} ${pendingOverridesFor(className, props.className)}`.trim();
}

/** Clones `element` with the outer props merged into its own. Mutates `outer`. */
export function mergeInto(name: string, element: AnyElement, outer: AnyProps): ReactNode {
  const { type, props } = element;
  if (typeof type !== 'string') {
    if (isBoundary(type)) return cloneElement(element, { children: mergeIntoChild(name, props.children, outer) });
    if (typeof outer.className === 'string') letChildWin(element, outer, outer.className);
  }
  return cloneElement(
    element,
    mergeProps(outer, refIsProp ? props : { ...props, ref: (element as { ref?: unknown }).ref }),
  );
}

export function mergeIntoChild(name: string, children: unknown, outer: AnyProps): ReactNode {
  const child = slotChild(children);
  if (child === undefined) {
    throw new Error(
      `Sheer: <${name} asChild> needs one element. Wrap its children in one, mark one with Slottable, or remove asChild.`,
    );
  }
  return child && mergeInto(name, child, outer);
}
