// A theme normally sets a token on its own node, and the value inherits. That fails for a token that also depends on
// another axis, since a Theme further in may change that axis alone. Such a token gets one value that tests which
// themes are on, and is computed again on every theme node.
import { byTheme, modes, themesIn, valueIn } from '../../../tokens/modes.js';
import { referencesIn, variableName } from '../../../tokens/names.js';
import { scales, type Scale, type ThemeAxis, type TokenSet, type TokenValue } from '../../../tokens/scales.js';
import { reachable, reversed, type Graph } from '../graph.js';

type Values = Record<string, TokenValue>;
type Themed = Pick<TokenSet, 'tokens' | 'themes'>;

export function joinCrossings({ tokens, themes }: Themed, axes: readonly ThemeAxis[]): Themed {
  if (axes.length < 2) return { tokens, themes };

  const all = scales.flatMap((scale) =>
    Object.entries(tokens[scale]).map(([name, value]) => {
      const changes = Object.entries(themes).flatMap(([theme, own]) =>
        Object.hasOwn(own[scale] ?? {}, name) ? [[theme, own[scale]![name]!] as const] : [],
      );
      return { scale, name, value, key: variableName(scale, name), changes: new Map(changes) };
    }),
  );
  const keysIn = (value: unknown): string[] =>
    referencesIn(JSON.stringify(value)).map(({ scale, name }) => variableName(scale, name));
  const graph: Graph = new Map(
    all.map(({ key, value, changes }) => [key, new Set(keysIn([value, ...changes.values()]))]),
  );
  const users = reversed(graph);

  const crossing = new Set<string>();
  for (const { themes: own } of axes) {
    const moved = all.filter(({ value, changes }) =>
      [...changes.keys(), ...themesIn(JSON.stringify(value))].some((theme) => own.includes(theme)),
    );
    const reached = reachable(
      users,
      moved.map(({ key }) => key),
    );
    for (const { key, changes } of all)
      if (reached.has(key) && [...changes.keys()].some((theme) => !own.includes(theme))) crossing.add(key);
  }

  const joined = Object.fromEntries(scales.map((scale) => [scale, { ...tokens[scale] }])) as Record<Scale, Values>;
  const rest = structuredClone(themes) as Record<string, Record<Scale, Values>>;
  for (const { scale, name, value, changes } of all.filter(({ key }) => crossing.has(key))) {
    const changing = axes.flatMap((axis) => axis.themes).filter((theme) => changes.has(theme));
    const [light = '', dark = ''] = modes.map((mode) =>
      changing.reduce(
        (otherwise, theme) => byTheme(theme, valueIn(mode, changes.get(theme)!), otherwise),
        valueIn(mode, value),
      ),
    );
    joined[scale][name] = light === dark ? light : { light, dark };
    for (const theme of changing) delete rest[theme]![scale][name];
  }
  return { tokens: joined, themes: rest };
}
