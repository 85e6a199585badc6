// A token of the files may have a built-in one's name and mean something else, as a `large` size of 56px does.
// It is withheld from the components, in the themes and modes where its value does not suit their use of it.
import { defaultTokenSet } from '../../../tokens/defaults.js';
import { byTheme, modes, valueIn, type Mode } from '../../../tokens/modes.js';
import { variable, variableName } from '../../../tokens/names.js';
import { scales, type Scale, type StandIn, type ThemeAxis } from '../../../tokens/scales.js';
import { createFill, type Situation } from '../themes/fill.js';
import type { Entry, EntryAt, Variants } from '../token-set.js';
import { fontSizeOf, roles, suitsRole } from './roles.js';

export interface Withheld extends StandIn {
  /** The first value that does not suit, with its aliases filled in. */
  example: string;
  /** The mode or the themes that have such a value, unless the default theme has one in both modes. */
  where: string[];
}

export interface Candidates {
  entryAt: EntryAt;
  themes: readonly string[];
  axes: readonly ThemeAxis[];
  /** Whether the config chose the entry that holds in a theme. */
  isChosen: (entry: Entry, mode: Mode, theme: string | undefined) => boolean;
}

const isOwnAlias = ({ scale, name, css }: Entry): boolean => css === variable(scale, name);

/**
 * The config hands a token of the files to the components with an alias of its own name: `large: '{size.large}'`.
 * That is no value, so this takes it out of the config's entries.
 */
export function takeHandovers(
  config: Variants,
  files: Variants,
): { rest: Variants; isHandedOver: Candidates['isChosen'] } {
  const isSame = (a: Entry) => (b: Entry) => a.scale === b.scale && a.name === b.name;
  const isHandover = (entry: Entry): boolean =>
    isOwnAlias(entry) && [...files.values()].some((entries) => modes.some((mode) => entries[mode].some(isSame(entry))));
  const only = (wanted: boolean): Variants =>
    new Map(
      [...config].map(([theme, { light, dark }]) => {
        const some = (entries: Entry[]): Entry[] => entries.filter((entry) => isHandover(entry) === wanted);
        return [theme, { light: some(light), dark: some(dark) }];
      }),
    );
  const handovers = only(true);
  return {
    rest: only(false),
    isHandedOver: (entry, mode, theme) =>
      [undefined, theme].some((one) => handovers.get(one)?.[mode].some(isSame(entry))),
  };
}

export function withhold({ entryAt, themes, axes, isChosen }: Candidates): Withheld[] {
  const filled = createFill(entryAt, themes, axes);

  /** What the components read where the token does not suit: the config's value, or else the built-in one. */
  function fallbackFor(scale: Scale, name: string, mode: Mode): string {
    const entry = entryAt(variableName(scale, name), mode)!;
    return isChosen(entry, mode, undefined) ? entry.css : valueIn(mode, defaultTokenSet.tokens[scale][name]!);
  }

  function suits(scale: Scale, name: string, situation: Situation): boolean {
    const { mode, theme } = situation;
    const entry = entryAt(variableName(scale, name), mode, theme)!;
    if (!entry.place || isChosen(entry, mode, theme)) return true;
    // A line height goes with the font size of its name.
    const text = (): string =>
      suits('fontSize', name, situation) ? variable('fontSize', name) : fallbackFor('fontSize', name, mode);
    const fontSize = scale === 'lineHeight' ? fontSizeOf(filled(text(), situation)) : undefined;
    return suitsRole(scale, name, filled(entry.css, situation), fontSize);
  }

  function judge(scale: Scale, name: string): Withheld[] {
    const own = variable(scale, name);
    const situations = [undefined, ...themes].flatMap((theme) => modes.map((mode) => ({ mode, theme })));
    const misfits = situations.filter((situation) => !suits(scale, name, situation));
    if (!misfits[0]) return [];

    const [light = '', dark = ''] = modes.map((mode) => {
      const isMisfit = (theme?: string): boolean => misfits.some((one) => one.mode === mode && one.theme === theme);
      const cssIn = (theme?: string): string => (isMisfit(theme) ? fallbackFor(scale, name, mode) : own);
      const differing = themes.filter((theme) => isMisfit(theme) !== isMisfit());
      return differing.reduce((otherwise, theme) => byTheme(theme, cssIn(theme), otherwise), cssIn());
    });
    const inDefault = misfits.filter(({ theme }) => theme === undefined).map(({ mode }) => `${mode} mode`);
    const where = inDefault.length ? inDefault : [...new Set(misfits.map(({ theme }) => theme!))];
    return [
      {
        scale,
        name,
        value: light === dark ? light : { light, dark },
        example: filled(own, misfits[0]),
        where: inDefault.length === modes.length ? [] : where,
      },
    ];
  }

  return scales.flatMap((scale) => Object.keys(roles[scale] ?? {}).flatMap((name) => judge(scale, name)));
}
