import type { Mentions } from '../../sprinkles/css/mentions.js';
import { referencesIn, variableName } from '../../tokens/names.js';
import { scales, type Scale, type TokenSet, type Tokens } from '../../tokens/scales.js';

/** The token set without the tokens that nothing reads. */
export function keepTokens(set: TokenSet, rules: string, mentions: Mentions): TokenSet {
  const used = new Set<string>();
  function mark(scale: Scale, name: string): void {
    if (used.has(variableName(scale, name))) return;
    used.add(variableName(scale, name));
    for (const tokens of [set.tokens, ...Object.values(set.themes)])
      markAll(JSON.stringify(tokens[scale]?.[name] ?? ''));
  }
  const markAll = (css: string): void => referencesIn(css).forEach(({ scale, name }) => mark(scale, name));

  for (const scale of scales)
    for (const name of Object.keys(set.tokens[scale])) if (mentions.hasVariable(scale, name)) mark(scale, name);
  // Only the app's own code can put a variable into a Theme's `tokens`.
  const aliasTargets = new Set(mentions.has('tokens') ? used : []);
  markAll(rules);

  const filter = (tokens: Partial<Tokens>): Tokens =>
    Object.fromEntries(
      scales.map((scale) => [
        scale,
        Object.fromEntries(Object.entries(tokens[scale] ?? {}).filter(([name]) => used.has(variableName(scale, name)))),
      ]),
    ) as Tokens;
  return {
    ...set,
    aliasTargets,
    tokens: filter(set.tokens),
    themes: Object.fromEntries(Object.entries(set.themes).map(([name, tokens]) => [name, filter(tokens)])),
  };
}
