// A tone is a colour with a meaning, such as `critical`. It has a token for each role that it plays in the components.
import { variable, variableName } from './names.js';

export const builtInTones = ['accent', 'positive', 'caution', 'critical'] as const;

export interface ToneTokens {
  solid: string;
  subtle: string;
  text: string;
  /** Text on the solid colour. */
  on: string;
  /** Private: what a solid Button is mixed with on hover and press. While it is unset, that is `text`. */
  shade: string;
  /**
   * Private: the tone's text colour, but unset while that only follows the solid. Components then read the solid itself,
   * so they still follow a `--sheer-color-accent` that an app's CSS sets on any element.
   */
  textIfSet: string;
}

export function toneTokens(tone: string): ToneTokens {
  return {
    solid: tone,
    subtle: `${tone}Subtle`,
    text: `${tone}Text`,
    on: `on${tone[0]!.toUpperCase()}${tone.slice(1)}`,
    shade: `~${tone}Shade`,
    textIfSet: `~${tone}Text`,
  };
}

/** A private token is themed as any other, but only the components read it: it has no class and no type. */
export const isPrivateColor = (name: string): boolean => /^~\w+(Shade|Text)$/.test(name);

export const isToneText = (name: string): boolean => builtInTones.some((tone) => name === `${tone}Text`);

/** The percentage of the solid colour in each state of a Button. The rest is the shade, or for a soft one the subtle colour. */
export const solidShare = { hover: 86, press: 72, softHover: 5, softPress: 9 } as const;

const ifSet = (name: string, otherwise: string): string =>
  `var(${variableName('color', name)},${variable('color', otherwise)})`;

/** CSS for a tone's colour where it is text or a line. */
export const toneText = (tone: string): string => ifSet(toneTokens(tone).textIfSet, tone);

/** The variables by which a `tone` prop passes its colours to a recipe. */
export function toneVariables(tone: string): Record<string, string> {
  const { solid, subtle, on, shade } = toneTokens(tone);
  const color = (name: string): string => variable('color', name);
  const isNeutral = tone === 'neutral';
  return {
    '--sh-tone': color(isNeutral ? 'text' : solid),
    '--sh-tone-subtle': color(isNeutral ? 'surfaceMuted' : subtle),
    '--sh-tone-on': color(isNeutral ? 'surface' : on),
    '--sh-tone-text': isNeutral ? color('text') : toneText(tone),
    '--sh-tone-shade': isNeutral ? color('text') : ifSet(shade, 'text'),
  };
}
