// Lays a project's tokens over the defaults.
import { defaultTokenSet } from '../../tokens/defaults.js';
import { modes, valueIn, type Mode } from '../../tokens/modes.js';
import { referencesIn, variableName } from '../../tokens/names.js';
import { scales, type Scale, type TokenSet, type TokenValue, type Tokens } from '../../tokens/scales.js';
import { isPrivateColor } from '../../tokens/tones.js';
import { BuildError, type Place } from './build-error.js';
import { groupBy } from './group-by.js';
import { limits } from './limits.js';
import { nearest } from './nearest.js';
import { circle, tooDeep } from './resolve/alias-syntax.js';
import type { CssValue } from './values/css-value.js';
import { fontParts } from './values/typography.js';

/** A project's token, in one theme and one mode. */
export interface Entry extends CssValue {
  scale: Scale;
  name: string;
  /** A default token has none. */
  place?: Place;
}

/** Entries by theme and mode. The default theme's key is `undefined`. Another theme need not list what it leaves alone. */
export type Variants = Map<string | undefined, Record<Mode, Entry[]>>;

/** Entries by their variable's name. */
type Table = Map<string, Entry>;

/** The entry of a variable in a mode, by default in the default theme. */
export type EntryAt = (variable: string, mode: Mode, theme?: string) => Entry | undefined;

export interface ProjectTokens extends Pick<TokenSet, 'tokens' | 'themes'> {
  /** The names that the project gave, by scale. */
  names: Record<Scale, string[]>;
  entryAt: EntryAt;
}

const keyOf = ({ scale, name }: Pick<Entry, 'scale' | 'name'>): string => variableName(scale, name);

function defaultEntries(mode: Mode): Entry[] {
  return scales.flatMap((scale) =>
    Object.entries(defaultTokenSet.tokens[scale]).map(([name, value]) => ({ scale, name, css: valueIn(mode, value) })),
  );
}

/** The built-in tokens. A project that has its own `mediumPlus` text gets neither half of that pair, which no recipe reads. */
function defaultsBeside(own: Entry[]): Record<Mode, Entry[]> {
  const isPaired = ({ scale, name }: Entry): boolean =>
    name === 'mediumPlus' && /^(font|fontSize|lineHeight)$/.test(scale);
  const isReplaced = own.some((entry) => isPaired(entry) && entry.scale !== 'lineHeight');
  return inModes((mode) => defaultEntries(mode).filter((entry) => !(isReplaced && isPaired(entry))));
}

/** Makes a function that adds, after each font among some entries, a token for each of its parts whose name is free. */
function createPartAdder(all: Entry[]): (entries: Entry[]) => Entry[] {
  const values = groupBy(all, keyOf);
  // The `font` shorthand has no letter spacing, so the prop reads it from a token, which then needs another name.
  const contested = new Set(
    all
      .filter(
        ({ name, parts }) =>
          parts && values.get(keyOf({ scale: 'letterSpacing', name }))?.some(({ css }) => css !== parts.letterSpacing),
      )
      .map(({ name }) => name),
  );
  function partsOf({ name, parts, place }: Entry): Entry[] {
    if (!parts || !place) return [];
    return fontParts.flatMap((scale) => {
      if (scale === 'letterSpacing' && contested.has(name))
        return { scale, name: `font.${name}`, css: parts[scale], place };
      return values.has(keyOf({ scale, name })) ? [] : { scale, name, css: parts[scale], place };
    });
  }
  return (entries) => entries.flatMap((entry) => [entry, ...partsOf(entry)]);
}

/** Checks the aliases that lead from `starts`, where `changes` lie over `base`. */
function checkReferences(starts: Iterable<Entry>, base: Table, changes?: Table): void {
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
      const target = changes?.get(keyOf({ scale, name })) ?? base.get(keyOf({ scale, name }));
      if (target) return visit(target, [...trail, entry]) + 1;
      const others = [...base.values()].filter((other) => other.scale === scale && other.name !== entry.name);
      const meant = nearest(
        name,
        others.map((other) => other.name),
      );
      throw new BuildError(
        place,
        `it refers to {${scale}.${name}}, which is not a token.`,
        meant
          ? `Correct the alias, perhaps to {${scale}.${meant}}.`
          : `Correct the alias, or add the token. Its name is one from ${scale} in tokens.d.ts, or a built-in one.`,
      );
    });
    const chain = Math.max(0, ...below);
    if (chain > limits.aliasChain) throw tooDeep(place);
    chains.set(entry, chain);
    return chain;
  }
  for (const entry of starts) visit(entry, []);
}

function byScale<Value>(pairs: (readonly [Entry, Value])[]): Record<Scale, Record<string, Value>> {
  const groups = groupBy(pairs, ([entry]) => entry.scale);
  const members = (scale: Scale): Record<string, Value> =>
    Object.fromEntries((groups.get(scale) ?? []).map(([entry, value]) => [entry.name, value]));
  return Object.fromEntries(scales.map((scale) => [scale, members(scale)])) as Record<Scale, Record<string, Value>>;
}

const tableOf = (entries: Entry[]): Table => new Map(entries.map((entry) => [keyOf(entry), entry]));

function inModes<Result>(make: (mode: Mode) => Result): Record<Mode, Result> {
  return { light: make('light'), dark: make('dark') };
}

/** Later layers win. Within a theme, what a layer changes for that theme beats any layer's default. */
export function combineTokens(layers: Variants[]): ProjectTokens {
  const everyEntry = layers.flatMap((layer) => [...layer.values()].flatMap(({ light, dark }) => light.concat(dark)));
  const defaults = defaultsBeside(everyEntry);
  const withParts = createPartAdder([...defaults.light, ...everyEntry]);
  const initial = layers.map((layer) => inModes((mode) => tableOf(withParts(layer.get(undefined)?.[mode] ?? []))));
  // A token that only a theme or the other mode has gets that value by default, as no class may be empty.
  const anywhere = tableOf(withParts(everyEntry.toReversed()));

  const base = inModes((mode) => {
    const table: Table = new Map([...tableOf(defaults[mode]), ...initial.flatMap((tables) => [...tables[mode]])]);
    for (const [key, entry] of anywhere) if (!table.has(key)) table.set(key, entry);
    checkReferences(table.values(), table);
    return table;
  });

  function changesOf(theme: string, mode: Mode): Table {
    const changed = layers.flatMap((layer, index) =>
      withParts(layer.get(theme)?.[mode] ?? []).filter(
        (entry) => initial[index]![mode].get(keyOf(entry))?.css !== entry.css,
      ),
    );
    const changes = tableOf(changed);
    checkReferences(changes.values(), base[mode], changes);
    return changes;
  }

  function valueAt(key: string, changes?: Record<Mode, Table>): readonly [Entry, TokenValue] {
    const [light, dark] = modes.map((mode) => changes?.[mode].get(key) ?? base[mode].get(key)!) as [Entry, Entry];
    return [light, light.css === dark.css ? light.css : { light: light.css, dark: dark.css }];
  }

  const themeNames = [...new Set(layers.flatMap((layer) => [...layer.keys()]))].filter((name) => name !== undefined);
  const changesByTheme = new Map(themeNames.map((theme) => [theme, inModes((mode) => changesOf(theme, mode))]));
  const themes = [...changesByTheme].map(([theme, changes]): [string, Tokens] => {
    const differs = (key: string): boolean =>
      modes.some((mode) => (changes[mode].get(key) ?? base[mode].get(key))?.css !== base[mode].get(key)?.css);
    const keys = [...new Set([...changes.light.keys(), ...changes.dark.keys()])].filter(differs);
    return [theme, byScale(keys.map((key) => valueAt(key, changes)))];
  });
  const values = [...base.light.keys()].map((key) => valueAt(key));
  const own = byScale(values.filter(([{ place, name }]) => place && !isPrivateColor(name)));
  return {
    tokens: byScale(values),
    themes: Object.fromEntries(themes),
    names: Object.fromEntries(scales.map((scale) => [scale, Object.keys(own[scale])])) as ProjectTokens['names'],
    entryAt: (key, mode, theme = '') => changesByTheme.get(theme)?.[mode].get(key) ?? base[mode].get(key),
  };
}
