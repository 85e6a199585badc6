import { variantsOf, type Definition, type RegisteredDefinition } from '../slot/definition.js';
import type { AnyProps } from '../sprinkles/types.js';

/** The options of one call of `styled`, as the runtime sees them. */
export interface Options {
  base?: AnyProps | undefined;
  variants?: Record<string, Record<string, AnyProps>> | undefined;
  compoundVariants?: readonly { variants: AnyProps; style: AnyProps }[] | undefined;
  defaultVariants?: AnyProps | undefined;
}

/** A styled component. One that is made from another has the same root, and the options of both. */
export interface Styling {
  /** The built-in component at the bottom of the chain, which renders it. For a tag, that is Box. */
  root: unknown;
  /** The root's definition. */
  definition: RegisteredDefinition;
  /** From the last call of `styled` to the first. */
  levels: readonly Options[];
}

export interface StyledDefinition extends RegisteredDefinition {
  styling?: Styling;
}

export function variantNamesOf(levels: readonly Options[]): string[] {
  return levels.flatMap(({ variants = {} }) => Object.keys(variants));
}

export function defaultAsOf(levels: readonly Options[]): unknown {
  return levels.find(({ base }) => base?.as)?.base!.as;
}

/** The props that choose layers: the variants, and those of the base that a compound variant names. */
export function choosingNamesOf(levels: readonly Options[]): string[] {
  const compounds = levels.flatMap(({ compoundVariants = [] }) => compoundVariants);
  return [...variantNamesOf(levels), ...compounds.flatMap(({ variants }) => Object.keys(variants))];
}

/** Every part of the options that holds props. */
export function layersOf({
  base = {},
  variants = {},
  compoundVariants = [],
  defaultVariants = {},
}: Options): AnyProps[] {
  const chosen = Object.values(variants).flatMap((values) => Object.values(values));
  return [base, defaultVariants, ...chosen, ...compoundVariants.map(({ style }) => style)];
}

/** Whether a component turns one of its own props into classes, as Text does with `size`. */
export function isStylingProp(definition: Definition, name: string): boolean {
  return Object.hasOwn(variantsOf(definition), name) || Boolean(definition.styleKeys?.includes(name));
}
