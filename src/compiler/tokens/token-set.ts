// Lays a project's tokens over the defaults.
import { defaultTokenSet } from '../../tokens/defaults.js';
import { valueIn, type Mode } from '../../tokens/modes.js';
import { referencesIn, variableName } from '../../tokens/names.js';
import { scales, type Scale, type TokenSet, type TokenValue, type Tokens } from '../../tokens/scales.js';
import { BuildError, type Place } from './build-error.js';
import { limits } from './limits.js';
import { circle, tooDeep } from './formats/aliases.js';
import { fontParts, type CssValue } from './values/css-value.js';

/** A project's token, in one theme and one mode. */
export interface Entry extends CssValue {
  scale: Scale;
  name: string;
  /** A default token has none. */
  place?: Place;
}

/** Entries by theme and mode. The default theme's key is `undefined`. */
export type Variants = Map<string | undefined, Record<Mode, Entry[]>>;

/** Entries by their variable's name. */
type Table = Map<string, Entry>;

export interface ProjectTokens extends Pick<TokenSet, 'tokens' | 'themes'> {
  /** The names that the project gave, by scale. */
  names: Record<Scale, string[]>;
}

const keyOf = ({ scale, name }: Pick<Entry, 'scale' | 'name'>): string => variableName(scale, name);

function defaultEntries(mode: Mode): Entry[] {
  return scales.flatMap((scale) =>
    Object.entries(defaultTokenSet.tokens[scale]).map(([name, value]) => ({ scale, name, css: valueIn(mode, value) })),
  );
}

/** Gives each part of a font its own token, unless another has that name. */
function addFontParts(table: Table): void {
  for (const { name, parts, place } of table.values()) {
    if (!parts || !place) continue;
    for (const scale of fontParts) {
      const taken = table.get(keyOf({ scale, name }));
      if (taken && (scale !== 'letterSpacing' || taken.css === parts[scale])) continue;
      // The `font` shorthand has no letter spacing, so the prop reads it from a token.
      const entry = { scale, name: taken ? `font.${name}` : name, css: parts[scale], place };
      table.set(keyOf(entry), entry);
    }
  }
}

function checkReferences(table: Table): void {
  const chains = new Map<Entry, number>();
  function visit(entry: Entry, trail: Entry[]): number {
    const known = chains.get(entry);
    if (known !== undefined) return known;
    // The defaults are sound, so a fault involves a token of the project's.
    const place = (entry.place ?? trail.findLast((step) => step.place)?.place)!;
    if (trail.includes(entry))
      throw circle(
        place,
        trail.slice(trail.indexOf(entry)).map(({ scale, name }) => `${scale}.${name}`),
      );
    if (trail.length > limits.aliasChain) throw tooDeep(place);
    const below = referencesIn(entry.css).map(({ scale, name }) => {
      const target = table.get(keyOf({ scale, name }));
      if (target) return visit(target, [...trail, entry]) + 1;
      throw new BuildError(
        place,
        `it refers to {${scale}.${name}}, which is not a token.`,
        'Write an alias as {scale.name}, such as {color.accent}.',
      );
    });
    const chain = Math.max(0, ...below);
    if (chain > limits.aliasChain) throw tooDeep(place);
    chains.set(entry, chain);
    return chain;
  }
  for (const entry of table.values()) visit(entry, []);
}

function byScale<Value>(pairs: (readonly [Entry, Value])[]): Record<Scale, Record<string, Value>> {
  const members = (scale: Scale): Record<string, Value> =>
    Object.fromEntries(pairs.filter(([entry]) => entry.scale === scale).map(([entry, value]) => [entry.name, value]));
  return Object.fromEntries(scales.map((scale) => [scale, members(scale)])) as Record<Scale, Record<string, Value>>;
}

/** Later layers win. Within a theme, what a layer changes for that theme beats any layer's default. */
export function combineTokens(layers: Variants[]): ProjectTokens {
  const themeNames = [...new Set(layers.flatMap((layer) => [...layer.keys()]))].filter((name) => name !== undefined);

  function changesOf(layer: Variants, theme: string, mode: Mode): Entry[] {
    const before = new Map(layer.get(undefined)?.[mode].map((entry) => [keyOf(entry), entry]));
    const text = (entry: Entry | undefined): string => JSON.stringify([entry?.css, entry?.parts]);
    return layer.get(theme)?.[mode].filter((entry) => text(before.get(keyOf(entry))) !== text(entry)) ?? [];
  }

  // A token that only a theme or the other mode has gets that value by default, as no class may be empty.
  const fallbacks = layers
    .flatMap((layer) => [...layer.values()].flatMap(({ light, dark }) => light.concat(dark)))
    .toReversed();
  const anywhere: Table = new Map(fallbacks.map((entry) => [keyOf(entry), entry]));

  function tableFor(theme: string | undefined, mode: Mode): Table {
    const table: Table = new Map();
    const entries = [
      defaultEntries(mode),
      ...layers.map((layer) => layer.get(undefined)?.[mode] ?? []),
      ...(theme === undefined ? [] : layers.map((layer) => changesOf(layer, theme, mode))),
    ];
    for (const entry of entries.flat()) table.set(keyOf(entry), entry);
    for (const [key, entry] of anywhere) if (!table.has(key)) table.set(key, entry);
    addFontParts(table);
    checkReferences(table);
    return table;
  }

  function valuesFor(theme: string | undefined): Map<string, readonly [Entry, TokenValue]> {
    const [lights, darks] = [tableFor(theme, 'light'), tableFor(theme, 'dark')];
    return new Map(
      [...lights].map(([key, entry]) => {
        const dark = darks.get(key)?.css ?? entry.css;
        return [key, [entry, dark === entry.css ? dark : { light: entry.css, dark }]];
      }),
    );
  }

  const base = valuesFor(undefined);
  const themes = themeNames.map((theme): [string, Tokens] => {
    const changed = [...valuesFor(theme)].filter(
      ([key, [, value]]) => base.has(key) && JSON.stringify(base.get(key)?.[1]) !== JSON.stringify(value),
    );
    return [theme, byScale(changed.map(([, pair]) => pair))];
  });
  const own = byScale([...base.values()].filter(([entry]) => entry.place));
  return {
    tokens: byScale([...base.values()]),
    themes: Object.fromEntries(themes),
    names: Object.fromEntries(scales.map((scale) => [scale, Object.keys(own[scale])])) as ProjectTokens['names'],
  };
}
