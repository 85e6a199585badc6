import type { ElementType, ReactNode } from 'react';
import type { Splitter } from '../sprinkles/splitter.js';
import type { AnyProps } from '../sprinkles/types.js';

export interface RecipeClassNames {
  base: string;
  variants: Record<string, Record<string, string>>;
}

/**
 * A function from `recipe()` of `@vanilla-extract/recipes`, or only its `classNames`. The second form has no default or
 * compound variants, but keeps that package's runtime out of the bundle.
 */
export type Recipe = RecipeClassNames | { (variants?: never): string; classNames: RecipeClassNames };

/**
 * What the compiler cannot learn by rendering a component. A component that has `prepare` or `replace` needs these
 * hints, if only as `{}`. Without them, neither it nor anything written inside it is compiled.
 */
export interface CompileHints {
  /** The attributes and style props that it reads or has a default for, besides `role` and `type`. */
  reads?: readonly string[];
  /** The prop that takes an array with an entry for each gap, such as Stack's `spacing`. */
  spacedBy?: string;
  /** The prop whose content it renders before its children, such as Button's `icon`. */
  inserts?: string;
  /**
   * What it does if its only child is an element: its styles depend on that, or it merges into it without `asChild`.
   */
  loneChild?: 'inspects' | 'merges';
  /**
   * A use that has this prop is not compiled, since the component then inspects its children. Stack's is
   * `omitForSingleChild`.
   */
  notWith?: string;
}

/** A component as the runtime sees it. `ComponentOptions` documents the fields. */
export interface Definition {
  name: string;
  as: ElementType;
  recipe?: Recipe | undefined;
  styleKeys?: readonly string[] | undefined;
  styles?: ((own: AnyProps, given: AnyProps) => { className?: string | undefined }) | undefined;
  flagKeys?: readonly string[] | undefined;
  ownKeys?: readonly string[] | undefined;
  tagFor?: ((props: AnyProps) => string | undefined) | undefined;
  attributes?: ((props: AnyProps, tag: string | undefined) => AnyProps | undefined) | undefined;
  prepare?: ((props: AnyProps) => AnyProps) | undefined;
  replace?: ((props: AnyProps) => ReactNode) | undefined;
  outOfFlow?: boolean | undefined;
  compile?: CompileHints | undefined;
  /** The classes of style props that a widget's part sets itself. Pruning must keep them, though no app's source shows them. */
  ownClasses?: readonly string[] | undefined;
  /** The component that it renders by default and forwards its other props to, as Toggle renders Button. */
  renders?: unknown;
  /** Adds the props that the component sets itself, for a parent that inspects its children. */
  withDefaults?: ((props: AnyProps) => AnyProps) | undefined;
  /** Takes the place of `compose`, for a widget's part, whose props pass through Ariakit first. */
  compose?: ((name: string, tag: ElementType, props: AnyProps, html: AnyProps) => ReactNode) | undefined;
}

/** The classes of a component's recipe, in whichever form that was given. */
export function classNamesOf({ recipe }: Definition): RecipeClassNames {
  const { base = '', variants = {} } = (typeof recipe === 'function' ? recipe.classNames : recipe) ?? {};
  return { base, variants };
}

export function variantsOf(definition: Definition): RecipeClassNames['variants'] {
  return classNamesOf(definition).variants;
}

export interface RegisteredDefinition extends Definition {
  split: Splitter;
}

interface Registry {
  definitions: WeakMap<object, RegisteredDefinition>;
  slottables: WeakSet<object>;
}

function joinRegistry(): Registry {
  const shared = globalThis as Record<symbol, Registry | undefined>;
  return (shared[Symbol.for('sheer-ui.registry')] ??= { definitions: new WeakMap(), slottables: new WeakSet() });
}

/**
 * Maps each Sheer component to its definition. Every copy of the package on a page shares it, so each recognises the
 * others' components. A property on the component would not do, since a Server Component may not read properties of a
 * client reference.
 */
export const registry: Registry = /* @__PURE__ */ joinRegistry();

/** The definition of an element's type, if it is a Sheer component, as it is or inside `memo` or `forwardRef`. */
export function definitionOf(type: unknown): RegisteredDefinition | undefined {
  if (typeof type === 'string') return undefined;
  const definition = registry.definitions.get(type as object);
  if (definition || typeof type !== 'object' || !type) return definition;
  const wrapper = type as { type?: unknown; render?: unknown };
  return definitionOf(wrapper.type ?? wrapper.render);
}
