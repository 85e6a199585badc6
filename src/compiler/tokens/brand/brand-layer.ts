// The tokens that a config's `brand` and `tones` produce. They override the token files, and the config's `tokens`
// override them.
import { inMode, roleTokens, type BrandColor } from '../../../brand/brand-tokens.js';
import { fontStackOf, radiiOf, readColor } from '../../../brand/brand-values.js';
import { distance, toHex, type Rgb } from '../../../brand/colors.js';
import { neutralColors, pageOf } from '../../../brand/neutral-colors.js';
import { toneColors } from '../../../brand/tone-colors.js';
import { modes, type Mode } from '../../../tokens/modes.js';
import { referencesIn, variable, variableName } from '../../../tokens/names.js';
import type { Scale, ThemeAxis } from '../../../tokens/scales.js';
import { builtInTones, toneTokens } from '../../../tokens/tones.js';
import { BuildError, show, type Place } from '../build-error.js';
import { withVariables } from '../config/config-tokens.js';
import { offerNearest } from '../nearest.js';
import { createFill, type Situation } from '../themes/fill.js';
import type { Entry, EntryAt, ProjectTokens, Variants } from '../token-set.js';
import { at, type Choices, type Given } from './choices.js';
import { weakPairsOfTone } from './pairs.js';
import { createPalette, type Palette } from './palette.js';

export interface BrandRequest {
  choices: ReadonlyMap<string | undefined, Choices>;
  /** The project's tokens without the brand, which is what its aliases refer to. */
  plain: ProjectTokens;
  plainPalette: (mode: Mode, theme?: string) => Palette;
  axes: readonly ThemeAxis[];
  configFile: string;
  /** Whether the token files set the tones' fills, and leave it to Sheer to find the roles that they lack. */
  isCompleted: boolean;
}

/** The tokens of an added tone, as those of a built-in one are before any brand. */
export function toneDefaults(tones: readonly string[]): Variants {
  const entries = tones.flatMap((tone): Entry[] => {
    const { solid, subtle, text, on } = toneTokens(tone);
    const values = { [solid]: 'accent', [subtle]: 'accentSubtle', [text]: solid, [on]: 'onAccent' };
    return Object.entries(values).map(([name, like]) => ({ scale: 'color', name, css: variable('color', like) }));
  });
  return new Map([[undefined, { light: entries, dark: entries }]]);
}

function colorOf({ value, place }: Given<BrandColor>, mode: Mode, palette: Palette, plain: ProjectTokens): Rgb {
  const written = inMode(value, mode);
  const css = withVariables(written, 'color', place);
  if (typeof css !== 'string') return at(place, () => readColor('', written));
  const missing = referencesIn(css).find(({ scale, name }) => !Object.hasOwn(plain.tokens[scale], name));
  if (missing) {
    const offer = offerNearest(missing.name, Object.keys(plain.tokens[missing.scale]));
    throw new BuildError(place, `it refers to {${missing.scale}.${missing.name}}, which is not a token.`, offer);
  }
  const color = palette.read(css);
  if (color && color.alpha! < 1)
    throw new BuildError(
      place,
      `${show(written)} is not opaque, so its contrast cannot be known.`,
      'Give an opaque colour.',
    );
  return color ?? at(place, () => readColor('', written));
}

/** The radii and the font, which are the same in both modes. */
function otherEntries({ radius, font }: Choices): Entry[] {
  function entries({ value, place }: Given<unknown>, scale: Scale, read: (value: unknown) => object): Entry[] {
    const values = at(place, () => read(withVariables(value, scale, place)));
    return Object.entries(values).map(([name, css]) => ({ scale, name, css: css as string, place }));
  }
  return [
    ...(radius ? entries(radius, 'radius', radiiOf) : []),
    ...(font ? entries(font, 'fontFamily', (value) => ({ body: fontStackOf(value) })) : []),
  ];
}

export function brandLayer({ choices, plain, plainPalette, axes, configFile, isCompleted }: BrandRequest): Variants {
  const themes = Object.keys(plain.themes);
  const initial = choices.get(undefined)!;
  const tones = [...new Set([...builtInTones, ...initial.tones.keys()])];
  const plainEntry = (name: string, { mode, theme }: Situation): Entry | undefined =>
    plain.entryAt(variableName('color', name), mode, theme);

  /** `inherited` are the default theme's results, in a named theme. */
  function colorsIn(situation: Situation, inherited?: ReadonlyMap<string, Entry>): Map<string, Entry> {
    const { mode, theme } = situation;
    const own = choices.get(theme);
    const entries = new Map<string, Entry>();
    const isThemes = (key: string): boolean => plain.entryAt(key, mode, theme) !== plain.entryAt(key, mode);
    const entryAt: EntryAt = (key) =>
      entries.get(key) ?? (isThemes(key) ? undefined : inherited?.get(key)) ?? plain.entryAt(key, mode, theme);
    const palette = createPalette(createFill(entryAt, themes, axes), situation);

    const read = (given: Given<BrandColor>, inTheme: string | undefined): Rgb =>
      colorOf(given, mode, plainPalette(mode, inTheme), plain);
    /** Whether an alias leads to another colour in this theme. */
    const differs = (given: Given<BrandColor>): boolean => distance(read(given, theme), read(given, undefined)) > 0;

    /** The config's tokens beat a brand, but for those of the default theme where a named one has its own. */
    const isSetByConfig = (name: string, isOwn: boolean): boolean =>
      plainEntry(name, situation)?.place?.file === configFile &&
      (!isOwn || !theme || isThemes(variableName('color', name)));

    function add(name: string, color: Rgb, place: Place): void {
      entries.set(variableName('color', name), { scale: 'color', name, css: toHex(color), place });
    }

    const neutral = own?.neutral ?? initial.neutral;
    if (neutral && (own?.neutral || differs(neutral))) {
      for (const [name, color] of Object.entries(neutralColors(read(neutral, theme), mode)))
        if (!isSetByConfig(name, Boolean(own?.neutral))) add(name, color, neutral.place);
    }
    const builtIn = neutralColors(undefined, mode);
    const page = pageOf((name) => palette.token(name) ?? builtIn[name]);

    for (const tone of tones) {
      const isOwn = own?.tones.has(tone) ?? false;
      const given = own?.tones.get(tone) ?? initial.tones.get(tone);
      const place = given?.place ?? (isCompleted ? plainEntry(tone, situation)?.place : undefined);
      if (!place) continue;
      // A theme that has no reason to differ takes no part, so that it combines with one on another axis.
      const isNew = isOwn || isThemes(variableName('color', tone)) || (given ? differs(given) : !theme);
      if (!isNew && !weakPairsOfTone(tone, palette).length) continue;

      const isFixed = (name: string): boolean =>
        given ? isSetByConfig(name, isOwn) : plainEntry(name, situation)?.place !== undefined;
      const roles = roleTokens(tone);
      const fixed = Object.fromEntries(
        roles.map(([role, name]) => [role, isFixed(name) ? palette.token(name) : undefined]),
      );
      const isChosen = given && !isFixed(tone) && (isOwn || !isThemes(variableName('color', tone)));
      const color = isChosen ? read(given, theme) : palette.token(tone);
      if (!color) continue;
      const colors = toneColors(color, page, fixed);
      for (const [role, name] of roles) if (!isFixed(name)) add(name, colors[role], place);
    }
    return entries;
  }

  const [light, dark] = modes.map((mode) => colorsIn({ mode, theme: undefined }));
  const inherited = { light: light!, dark: dark! };
  return new Map(
    [undefined, ...themes].map((theme) => {
      const others = choices.has(theme) ? otherEntries(choices.get(theme)!) : [];
      const entriesIn = (mode: Mode): Entry[] => [
        ...(theme === undefined ? inherited[mode] : colorsIn({ mode, theme }, inherited[mode])).values(),
        ...others,
      ];
      return [theme, { light: entriesIn('light'), dark: entriesIn('dark') }];
    }),
  );
}
