import { parseClass } from '../../sprinkles/class-names.js';
import type { Rules } from './rules.js';

/** A component or a part of one, which the config's `components` can restyle. */
export interface Part {
  name: string;
  className: string;
  /** The module that exports it, such as `sheer-ui/menu`. It is empty for one that only Sheer renders, such as Toast. */
  entry: string;
  /** The values of each prop that chooses a variant. */
  variants: Record<string, string[]>;
}

export const hasTones = ({ variants }: Part): boolean => 'tone' in variants;

/** A component folder, as the package's build describes it. None of it depends on a token set. */
export interface Recipe {
  rules: Rules;
  /** The classes that its selectors name. */
  classes: string[];
  /** The components and props functions that need it. With none, every app does. */
  exports: string[];
  /** The classes that its components choose themselves, so that no app's source shows them, such as that of Button's `~iconOnly`. */
  ownClasses: string[];
  parts: Part[];
}

/** The parts of a variant's class, such as `sh-Card_variant-raised`. The value is as the class spells it. */
export function parseVariant(name: string): { component: string; prop: string; value: string } | undefined {
  const { property = '', token: value = '' } = parseClass(name) ?? {};
  const [, component, prop] = /^([A-Z][^_]*)_(\w+)$/.exec(property) ?? [];
  return component && prop ? { component, prop, value } : undefined;
}

/** The props that choose a variant in any of these. */
export function variantPropsOf(recipes: readonly Recipe[]): string[] {
  return [...new Set(recipes.flatMap(({ classes }) => classes.flatMap((name) => parseVariant(name)?.prop ?? [])))];
}
