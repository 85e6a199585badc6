/** A component folder, as the package's build describes it. None of it depends on a token set. */
export interface Recipe {
  css: string;
  /** The components and props functions that need it. With none, every app does. */
  exports: string[];
  /** The keys and strings in its code, among them the variants that it chooses itself. */
  strings: string[];
}

/** The props that choose a variant in any of these. */
export function variantPropsOf(recipes: readonly Recipe[]): string[] {
  return [...new Set(recipes.flatMap(({ css }) => css.match(/(?<=\.sh-[A-Z][a-zA-Z]*_)[a-zA-Z]+(?=-)/g) ?? []))];
}
