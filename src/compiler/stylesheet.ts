import { atomSections, type KeepAtom } from '../sprinkles/atoms.js';
import { childRuleSections } from '../sprinkles/child-rules.js';
import { componentProperties } from '../sprinkles/component-properties.js';
import { properties } from '../sprinkles/properties.js';
import type { TokenSet } from '../tokens/scales.js';
import { defineThemes } from '../tokens/theme-rules.js';
import { compact, extract } from './extract.js';

/** The compiled CSS of each component folder, in cascade order. It depends on no token set. */
export type Recipes = Readonly<Record<string, string>>;

/** The whole stylesheet for a token set. Every rule weighs one class at most, so order decides. */
export function buildStylesheet(set: TokenSet, recipes: Recipes, keep: KeepAtom = () => true): string {
  const run = (sections: (() => void)[]): string[] => sections.map((section) => compact(extract(section).css));
  return [
    ...run([() => defineThemes(set)]),
    ...Object.values(recipes),
    ...run(childRuleSections(set, keep)),
    ...run(atomSections(set, componentProperties, keep)),
    ...run(atomSections(set, properties, keep)),
  ].join('');
}

export function inLayer(css: string): string {
  return `@layer sheer{\n${css}}\n`;
}
