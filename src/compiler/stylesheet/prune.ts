import type { Mentions } from '../../sprinkles/css/mentions.js';
import type { Needs } from '../../sprinkles/css/needs.js';
import { componentProperties } from '../../sprinkles/table/component-properties.js';
import { properties } from '../../sprinkles/table/properties.js';
import type { Property } from '../../sprinkles/table/property.js';
import type { TokenSet } from '../../tokens/scales.js';
import { keepTokens } from './keep-tokens.js';
import { buildRules, buildThemes, type Recipe } from './stylesheet.js';

const table: Readonly<Record<string, Property>> = { ...componentProperties, ...properties };

/**
 * Keeps every combination of a mentioned property, condition and token. That covers values chosen
 * at run time, spread props, and the classes that merging makes from the parts of others.
 */
function needsOf(mentions: Mentions, recipes: readonly Recipe[]): Needs {
  // Read before the components add their own words, which name every prop that they have.
  const unasked = Object.entries(table).flatMap(([name, { askedBy }]) =>
    askedBy && !mentions.has(askedBy) ? name : [],
  );
  // A component asks for properties and values too, as Stack does for `gap`.
  for (const { strings } of recipes) mentions.add(strings);

  return {
    component: (name) => recipes.some(({ exports }) => exports.includes(name)),
    property: (name, condition) =>
      !unasked.includes(name) &&
      // `gap2` and the like come with the spacing arrays that `gapBefore` belongs to.
      mentions.has(name.replace(/^gap\d+$/, 'gapBefore')) &&
      (condition === 'base' || mentions.has(condition)),
    value(property, token) {
      // Text brackets a large count of lines itself.
      if (token === undefined) return mentions.hasBrackets() || property === 'lineClamp';
      const { scale, keywords = [], named = {} } = table[property]!;
      // A count may be computed.
      const isCount = /^-?\d+$/.test(token) && (keywords.includes(Number(token)) || token in named);
      return isCount || mentions.hasToken(scale, token);
    },
  };
}

/** The stylesheet with only the rules that an app can use. */
export function buildPrunedStylesheet(set: TokenSet, recipes: readonly Recipe[], mentions: Mentions): string {
  const used = recipes.filter(
    ({ exports }) => !exports.length || mentions.hasNamespace() || exports.some((name) => mentions.has(name)),
  );
  const rules = buildRules(set, used, needsOf(mentions, used));
  return buildThemes(keepTokens(set, rules, mentions)) + rules;
}
