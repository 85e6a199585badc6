// The config's `brand` and `tones`, checked.
import { checkBrand, isGiven, type Brand, type BrandColor } from '../../../brand/brand-tokens.js';
import { BrandError } from '../../../brand/brand-values.js';
import { builtInTones, toneTokens } from '../../../tokens/tones.js';
import { below, BuildError, show, type Place } from '../build-error.js';
import type { Config } from '../config/config.js';
import { isBuiltIn } from '../names/built-in.js';

export interface Given<Value> {
  value: Value;
  place: Place;
}

/** What the config says for the default theme, or for a named one. */
export interface Choices {
  neutral?: Given<BrandColor>;
  radius?: Given<NonNullable<Brand['radius']>>;
  font?: Given<NonNullable<Brand['font']>>;
  /** The accent is one of these. */
  tones: Map<string, Given<BrandColor>>;
}

/** Runs code that checks a value of a brand, and says where a wrong one stands. */
export function at<Result>(place: Place, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof BrandError ? new BuildError(place, error.fault, error.fix) : error;
  }
}

function choicesOf(brand: Brand, place: Place): Choices {
  at(place, () => checkBrand(brand));
  const given = Object.entries(brand).flatMap(([key, value]) =>
    isGiven(value) ? [[key, { value: value as unknown, place: below(place, key) }]] : [],
  );
  const { accent, ...rest } = Object.fromEntries(given) as Omit<Choices, 'tones'> & { accent?: Given<BrandColor> };
  return { ...rest, tones: new Map(accent ? [['accent', accent]] : []) };
}

/** The tones that the config adds to the built-in ones. */
export function addedTones({ tones = {} }: Config): string[] {
  return Object.keys(tones).filter((name) => isGiven(tones[name]) && !builtInTones.some((tone) => tone === name));
}

function checkTones(config: Config, file: string): void {
  const added = addedTones(config);
  for (const tone of added) {
    const place = { file, path: `tones.${tone}` };
    if (tone === 'neutral')
      throw new BuildError(place, 'this tone is made of the text and surface colours.', 'Set brand.neutral instead.');
    if (!/^[a-z][a-zA-Z\d]*$/.test(tone))
      throw new BuildError(place, 'this cannot name a tone.', 'Use letters and digits, as in "info" or "newFeature".');
    const others = added
      .filter((other) => other !== tone)
      .flatMap((other) => Object.values<string>({ ...toneTokens(other) }));
    const taken = Object.values<string>({ ...toneTokens(tone) }).find(
      (name) => isBuiltIn('color', name) || others.includes(name),
    );
    if (taken) throw new BuildError(place, `the colour ${show(taken)} has another role already.`, 'Rename the tone.');
  }
  if (isGiven(config.tones?.accent) && isGiven(config.brand?.accent))
    throw new BuildError({ file, path: 'tones.accent' }, 'brand.accent sets this tone too.', 'Remove one of the two.');
}

/** By theme, where the default one is `undefined`. `shorthands` are names that stand for several themes. */
export function brandChoices(
  config: Config,
  file: string,
  shorthands: Record<string, string[]>,
): Map<string | undefined, Choices> {
  checkTones(config, file);
  const initial = choicesOf(config.brand ?? {}, { file, path: 'brand' });
  for (const [tone, value] of Object.entries(config.tones ?? {}))
    if (isGiven(value)) initial.tones.set(tone, { value, place: { file, path: `tones.${tone}` } });

  const all = new Map<string | undefined, Choices>([[undefined, initial]]);
  for (const [name, { brand }] of Object.entries(config.themes ?? {})) {
    if (brand === undefined) continue;
    for (const theme of Object.hasOwn(shorthands, name) ? shorthands[name]! : [name])
      all.set(theme, choicesOf(brand, { file, path: `themes.${name}.brand` }));
  }
  return all;
}
