// From sources to values: every token, for each theme in each mode.
import type { Mode } from '../../../tokens/modes.js';
import { isBracketed, variable } from '../../../tokens/names.js';
import { BuildError, UnusableValue, type Place } from '../build-error.js';
import { limits } from '../limits.js';
import type { Entry, Variants } from '../token-set.js';
import { toCss, type CssValue } from '../values/css-value.js';
import { createResolver } from './aliases.js';
import type { Source } from './contexts.js';
import { placeToken, separateNames, type Groups, type Placement } from './placement.js';
import { definedTwice, differ } from './plain-files.js';
import { checkTokenCount, type RawToken, type TokenMap } from './token-tree.js';

export interface Skipped extends Place {
  reason: string;
}

export interface SourceTokens {
  variants: Variants;
  skipped: Skipped[];
  /** How many names kept their whole path, since shorter ones would clash. */
  lengthened: number;
}

/** One theme in one mode. A token that it lacks comes from the default theme, or else from any set. */
function tokensFor(sources: Source[], theme: string | undefined, mode: Mode): TokenMap {
  const all: TokenMap = new Map();
  for (const source of sources) {
    const own: TokenMap = new Map();
    const sets = [
      ...source.sets.toReversed(),
      ...source.setsFor(undefined, mode),
      ...(theme ? source.setsFor(theme, mode) : []),
    ];
    for (const set of sets) {
      for (const token of set.values())
        if (token.value !== undefined || !own.has(token.path)) own.set(token.path, token);
    }
    for (const token of own.values()) {
      const rival = all.get(token.path);
      if (rival && differ(rival, token)) throw definedTwice(rival, token);
      all.set(token.path, token);
    }
    checkTokenCount(all.size);
  }
  return all;
}

export function sourceTokens(sources: Source[], groups: Groups): SourceTokens {
  const themes = [...new Set(sources.flatMap((source) => source.themes))];
  if (themes.length > limits.themes)
    throw new BuildError(undefined, `The sources have over ${limits.themes} themes.`, 'Export fewer of them.');

  const skipped = new Map<string, Skipped>();
  const skip = ({ file, path }: RawToken, reason: string): void =>
    void skipped.set(`${file} ${path}`, { file, path, reason });

  const defaults = tokensFor(sources, undefined, 'light');
  const resolveDefault = createResolver(defaults);
  const placements = new Map<string, Placement>();
  for (const token of defaults.values()) {
    const placement =
      token.value === undefined ? 'it has no value' : placeToken(token, resolveDefault(token).type, groups);
    if (typeof placement === 'string') skip(token, placement);
    else if (!placement.name || isBracketed(placement.name))
      skip(token, 'its name is empty, or would be read as a bracketed value');
    else placements.set(token.path, placement);
  }
  const lengthened = separateNames([...placements.values()]);

  function entriesFor(theme: string | undefined, mode: Mode): Entry[] {
    const isDefault = theme === undefined && mode === 'light';
    const tokens = isDefault ? defaults : tokensFor(sources, theme, mode);
    const resolve = isDefault ? resolveDefault : createResolver(tokens);
    const values = new Map<string, CssValue>();
    for (const [path, { scale }] of placements) {
      const token = tokens.get(path)!;
      try {
        values.set(path, toCss(scale, resolve(token).value, token));
      } catch (error) {
        if (!(error instanceof UnusableValue)) throw error;
        skip(token, error.message);
      }
    }
    return [...values].map(([path, value]) => {
      const token = tokens.get(path)!;
      const { scale, name } = placements.get(path)!;
      // An alias stays one, so that it follows its target into a theme.
      const targetPath = resolve(token).aliasOf?.path ?? '';
      const target = values.get(targetPath)?.css === value.css ? placements.get(targetPath) : undefined;
      return { ...value, ...(target && { css: variable(target.scale, target.name) }), scale, name, place: token };
    });
  }

  const variants: Variants = new Map(
    [undefined, ...themes].map((theme) => [
      theme,
      { light: entriesFor(theme, 'light'), dark: entriesFor(theme, 'dark') },
    ]),
  );
  return { variants, skipped: [...skipped.values()], lengthened };
}
