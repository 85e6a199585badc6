import type { Uses } from '../../sprinkles/css/uses.js';
import { referencesIn, variableName } from '../../tokens/names.js';
import { scales, type Scale, type TokenSet, type Tokens } from '../../tokens/scales.js';
import { standInName } from '../../tokens/stand-ins.js';

/** The token set without the tokens that nothing reads, and without what the themes that nothing chooses would change. */
export function keepTokens(set: TokenSet, mentioned: ReadonlySet<string>, uses: Uses): TokenSet {
  const chosen = Object.entries(set.shorthands ?? {}).flatMap(([name, members]) =>
    uses.hasTheme(name) ? members : [],
  );
  // A theme that goes still has its name, since a token that several axes affect reads its switch.
  const themes = Object.entries(set.themes).map(([name, tokens]): [string, Partial<Tokens>] => [
    name,
    uses.hasTheme(name) || chosen.includes(name) ? tokens : {},
  ]);
  const used = new Set<string>();
  function mark(scale: Scale, name: string): void {
    if (used.has(variableName(scale, name))) return;
    used.add(variableName(scale, name));
    for (const tokens of [set.tokens, ...themes.map(([, changed]) => changed)])
      markAll(JSON.stringify(tokens[scale]?.[name] ?? ''));
  }
  const markAll = (css: string): void => referencesIn(css).forEach(({ scale, name }) => mark(scale, name));

  for (const scale of scales)
    for (const name of Object.keys(set.tokens[scale])) if (uses.hasVariable(scale, name)) mark(scale, name);
  // Only the app's own code can put a variable into a Theme's `tokens`.
  const aliasTargets = new Set(uses.overridesTokens ? used : []);
  const standIns = (set.standIns ?? []).filter((standIn) => mentioned.has(standInName(standIn)));
  markAll(JSON.stringify([...mentioned, standIns]));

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
    standIns,
    tokens: filter(set.tokens),
    themes: Object.fromEntries(themes.map(([name, tokens]) => [name, filter(tokens)])),
  };
}
