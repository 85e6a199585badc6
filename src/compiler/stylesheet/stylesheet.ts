import { atomSections } from '../../sprinkles/css/atoms.js';
import { childRuleSections } from '../../sprinkles/css/children/child-rules.js';
import { everything, type Needs } from '../../sprinkles/css/needs.js';
import { componentProperties } from '../../sprinkles/table/component-properties.js';
import { properties } from '../../sprinkles/table/properties.js';
import type { TokenSet } from '../../tokens/scales.js';
import { defineThemes } from '../../tokens/theme-rules.js';
import { compact, extract } from './extract.js';

/** A component folder, as the package's build describes it. None of it depends on a token set. */
export interface Recipe {
  css: string;
  /** The components and props functions that need it. With none, every app does. */
  exports: string[];
  /** The keys and strings in its code, among them the properties and values that it asks for. */
  strings: string;
}

function run(section: () => void): string {
  return compact(extract(section).css);
}

export function buildThemes(set: TokenSet): string {
  return run(() => defineThemes(set));
}

/** Everything after the tokens. Every rule weighs one class at most, so this order decides who wins. */
export function buildRules(set: TokenSet, recipes: readonly Recipe[], needs: Needs): string {
  const sections = [
    ...childRuleSections(set, needs),
    ...atomSections(set, componentProperties, needs),
    ...atomSections(set, properties, needs),
  ];
  return [...recipes.map(({ css }) => css), ...sections.map(run)].join('');
}

export function buildStylesheet(set: TokenSet, recipes: readonly Recipe[]): string {
  return buildThemes(set) + buildRules(set, recipes, everything);
}

export function inLayer(css: string): string {
  return `@layer sheer{\n${css}}\n`;
}
