// The tokens and themes that a config writes out itself.
import type { Mode } from '../../../tokens/modes.js';
import { isBracketed, variable } from '../../../tokens/names.js';
import { scales, type Scale } from '../../../tokens/scales.js';
import { BuildError, show, UnusableValue, type Place } from '../build-error.js';
import type { Config, ConfigTokens } from './config.js';
import { isObject, mapMembers } from '../json.js';
import { aliasPattern } from '../resolve/alias-syntax.js';
import { checkTokenCount } from '../formats/token-tree.js';
import type { Notes } from '../notes.js';
import type { Entry, Variants } from '../token-set.js';
import { converters, toCss } from '../values/css-value.js';

const examples: Record<Scale, unknown> = {
  space: '1rem',
  size: '1rem',
  color: '#336699',
  radius: '4px',
  borderWidth: '1px',
  shadow: '0 1px 2px #0003',
  font: { fontSize: 32, fontWeight: 700 },
  fontFamily: 'Georgia, serif',
  fontSize: '1rem',
  fontWeight: 700,
  lineHeight: 1.5,
  letterSpacing: '0.05em',
  zIndex: 10,
  opacity: 0.5,
  duration: '150ms',
  easing: [0.4, 0, 0.2, 1],
};

/** Writes each `{scale.name}` in a value as its variable. */
export function withVariables(value: unknown, own: Scale, place: Place): unknown {
  if (typeof value === 'object' && value) return mapMembers(value, (member) => withVariables(member, own, place));
  if (typeof value !== 'string') return value;
  return value.replace(aliasPattern, (whole, alias: string) => {
    const scale = scales.find((name) => alias.startsWith(`${name}.`));
    if (scale) return variable(scale, alias.slice(scale.length + 1));
    throw new BuildError(
      place,
      `${show(whole)} names no scale.`,
      `Write an alias as {scale.name}, such as {${own}.${alias}}.`,
    );
  });
}

function entriesOf(tokens: ConfigTokens, mode: Mode, file: string, at: string, notes: Notes): Entry[] {
  return Object.entries(tokens).flatMap(([key, values]: [string, unknown]) => {
    const scale = scales.find((name) => name === key);
    if (!scale || !isObject(values)) {
      throw new BuildError(
        { file, path: `${at}.${key}` },
        'this is not a scale of tokens.',
        `Give an object of names under one of ${scales.join(', ')}.`,
      );
    }
    checkTokenCount(Object.keys(values).length, file);
    return Object.entries(values).map(([name, given]): Entry => {
      const place = { file, path: `${at}.${scale}.${name}` };
      if (!name || isBracketed(name))
        throw new BuildError(place, 'the name is empty, or would be read as a bracketed value.', 'Rename it.');
      const value = isObject(given) && 'light' in given && 'dark' in given ? given[mode] : given;
      try {
        const filled = withVariables(value, scale, place);
        // Arithmetic on a variable is the browser's to do.
        const sum =
          typeof filled === 'string' &&
          scale !== 'shadow' &&
          /^[\d(.v].* [-+*/] /.test(filled) &&
          filled.includes('var(');
        const drop = (key: string): void => void notes.unreadKeys.push({ ...place, key });
        return { ...toCss(converters[scale], sum ? `calc(${filled})` : filled, place, drop), scale, name, place };
      } catch (error) {
        if (!(error instanceof UnusableValue)) throw error;
        throw new BuildError(
          place,
          `${error.message}.`,
          isObject(value) && scale !== 'font'
            ? 'Give one value, or { light, dark }. Names are flat: write "blue.500" and not a nested group.'
            : `Give a value such as ${JSON.stringify(examples[scale])}.`,
        );
      }
    });
  });
}

/** `shorthands` are names from the token files that stand for several themes. */
export function configTokens(
  { tokens = {}, themes = {} }: Config,
  file: string,
  shorthands: Record<string, string[]>,
  notes: Notes,
): Variants {
  const inModes = (values: ConfigTokens, at: string): Record<Mode, Entry[]> => ({
    light: entriesOf(values, 'light', file, at, notes),
    dark: entriesOf(values, 'dark', file, at, notes),
  });
  const variants: Variants = new Map([[undefined, inModes(tokens, 'tokens')]]);
  for (const [name, { brand: _, ...values }] of Object.entries(themes)) {
    if (/^(default)?$/.test(name))
      throw new BuildError(
        { file, path: `themes.${name}` },
        'this name means no theme.',
        'Put these values under "tokens", or rename the theme.',
      );
    for (const theme of Object.hasOwn(shorthands, name) ? shorthands[name]! : [name])
      variants.set(theme, inModes(values, `themes.${name}`));
  }
  return variants;
}
