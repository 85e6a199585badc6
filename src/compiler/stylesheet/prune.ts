import type { KeepAtom } from '../../sprinkles/css/atoms.js';
import type { Mentions } from '../../sprinkles/css/mentions.js';
import { componentProperties } from '../../sprinkles/table/component-properties.js';
import { properties } from '../../sprinkles/table/properties.js';
import type { Property } from '../../sprinkles/table/property.js';
import { referencesIn } from '../../tokens/names.js';
import { scales, type Scale, type TokenSet, type Tokens } from '../../tokens/scales.js';
import { buildRules, buildThemes, type Recipe } from './stylesheet.js';

const table: Readonly<Record<string, Property>> = { ...componentProperties, ...properties };

/**
 * Keeps every combination of a mentioned property, condition and token. That covers values chosen
 * at run time, spread props, and the classes that merging makes from the parts of others.
 */
function keepAtoms(mentions: Mentions): KeepAtom {
  return (property, condition, token) => {
    // `gap2` and the like come with the spacing arrays that `gapBefore` belongs to.
    if (!mentions.has(property.replace(/^gap\d+$/, 'gapBefore'))) return false;
    if (condition !== 'base' && !mentions.has(condition)) return false;
    // Text brackets a large count of lines itself.
    if (token === undefined) return mentions.hasBrackets() || property === 'lineClamp';
    const { scale, keywords = [], named = {} } = table[property]!;
    // A count may be computed.
    const isCount = /^-?\d+$/.test(token) && (keywords.includes(Number(token)) || token in named);
    return isCount || mentions.hasToken(scale, token);
  };
}

/** The token set without the tokens that nothing reads. */
function keepTokens(set: TokenSet, rules: string, mentions: Mentions): TokenSet {
  const used = new Set<string>();
  function mark(scale: Scale, name: string): void {
    if (used.has(`${scale} ${name}`)) return;
    used.add(`${scale} ${name}`);
    for (const tokens of [set.tokens, ...Object.values(set.themes)])
      markAll(JSON.stringify(tokens[scale]?.[name] ?? ''));
  }
  const markAll = (css: string): void => referencesIn(css).forEach(({ scale, name }) => mark(scale, name));

  markAll(rules);
  for (const scale of scales)
    for (const name of Object.keys(set.tokens[scale])) if (mentions.hasVariable(scale, name)) mark(scale, name);

  const filter = (tokens: Partial<Tokens>): Tokens =>
    Object.fromEntries(
      scales.map((scale) => [
        scale,
        Object.fromEntries(Object.entries(tokens[scale] ?? {}).filter(([name]) => used.has(`${scale} ${name}`))),
      ]),
    ) as Tokens;
  return {
    ...set,
    tokens: filter(set.tokens),
    themes: Object.fromEntries(Object.entries(set.themes).map(([name, tokens]) => [name, filter(tokens)])),
  };
}

/** The stylesheet with only the rules that an app can use. */
export function buildPrunedStylesheet(set: TokenSet, recipes: readonly Recipe[], mentions: Mentions): string {
  const used = recipes.filter(
    ({ exports }) => !exports.length || mentions.hasNamespace() || exports.some((name) => mentions.has(name)),
  );
  // A component asks for properties and values too, as Stack does for `gap`.
  for (const { strings } of used) mentions.add(strings);

  const rules = buildRules(set, used, keepAtoms(mentions));
  return buildThemes(keepTokens(set, rules, mentions)) + rules;
}
