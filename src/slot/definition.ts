import type { ElementType, ReactNode } from 'react';
import type { Splitter } from '../sprinkles/splitter.js';
import type { AnyProps } from '../sprinkles/types.js';

export interface RecipeClassNames {
  base: string;
  variants: Record<string, Record<string, string>>;
}

/**
 * A function from `recipe()` of `@vanilla-extract/recipes`, or only its `classNames`. Those know no
 * default or compound variants, and keep that package's run time out of the bundle.
 */
export type Recipe = RecipeClassNames | { (variants?: never): string; classNames: RecipeClassNames };

/**
 * What the compiler must know of a component, besides what it sees by running it. One that has `prepare` or `replace`
 * needs this, if only as `{}`. Without it, neither the component nor anything written inside it is compiled.
 */
export interface CompileHints {
  /** The attributes and style props that its functions look at or have a default for, besides `role` and `type`. */
  reads?: readonly string[];
  /** The prop that, as an array, gives classes by the positions of its children. */
  spacedBy?: string;
  /** The prop whose content it puts before its children. */
  inserts?: string;
  /** What it does with a lone element as its content: its look depends on that, or it merges into it without `asChild`. */
  loneChild?: 'inspects' | 'merges';
  /** The prop with which it decides what to render from its children, so that it is not compiled. */
  notWith?: string;
}

/** A component as the run time sees it. `ComponentOptions` documents the fields. */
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
  /** A component that it renders unless told otherwise, and hands its other props to, as Toggle does to Button. */
  renders?: unknown;
  /** A use's props with those that the component sets itself, for a parent that looks at its children. */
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
 * Shared by every copy of the package on a page, so that each knows the others' components. It is not
 * a property of each component, since reading a property of a client reference throws in a Server Component.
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
