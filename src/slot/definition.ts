import type { ElementType, ReactNode } from 'react';
import type { Splitter } from '../sprinkles/splitter.js';
import type { AnyProps } from '../sprinkles/types.js';

/** A function from `recipe()` of `@vanilla-extract/recipes`. */
export interface Recipe {
  (variants?: never): string;
  classNames: { variants: Record<string, Record<string, string>> };
}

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
const definitions = new WeakMap<object, RegisteredDefinition>();

export function register(component: object, definition: RegisteredDefinition): void {
  definitions.set(component, definition);
}

/** The definition of an element's type, if it is a Sheer component. */
export function definitionOf(type: unknown): RegisteredDefinition | undefined {
  return definitions.get(type as object);
}
