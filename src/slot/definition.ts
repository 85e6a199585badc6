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

/** A component as the run time sees it. `ComponentOptions` documents the fields. */
export interface Definition {
  name: string;
  as: ElementType;
  recipe?: Recipe | undefined;
  styleKeys?: readonly string[] | undefined;
  styles?: ((own: AnyProps) => { className?: string | undefined }) | undefined;
  ownKeys?: readonly string[] | undefined;
  tagFor?: ((props: AnyProps) => string | undefined) | undefined;
  attributes?: ((props: AnyProps, tag: string | undefined) => AnyProps | undefined) | undefined;
  prepare?: ((props: AnyProps) => AnyProps) | undefined;
  replace?: ((props: AnyProps) => ReactNode) | undefined;
  outOfFlow?: boolean | undefined;
  /** Takes the place of `compose`, for a widget's part, whose props pass through Ariakit first. */
  compose?: ((name: string, tag: ElementType, props: AnyProps, html: AnyProps) => ReactNode) | undefined;
}

export interface RegisteredDefinition extends Definition {
  split: Splitter;
}

// A map and not a property: reading a property of a client reference throws in a Server Component.
export const definitions = new WeakMap<object, RegisteredDefinition>();

/** The definition of an element's type, if it is a Sheer component. */
export function definitionOf(type: unknown): RegisteredDefinition | undefined {
  return definitions.get(type as object);
}
