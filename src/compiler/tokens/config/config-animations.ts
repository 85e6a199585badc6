import { staysInDeclaration } from '../../../tokens/guard.js';
import { isBracketed, referencesIn, variable } from '../../../tokens/names.js';
import type { Animation, Tokens } from '../../../tokens/scales.js';
import { below, BuildError, show, UnusableValue, type Place } from '../build-error.js';
import { isObject } from '../json.js';
import { offerNearest } from '../nearest.js';
import { duration, easing } from '../values/motion.js';
import { withVariables } from './config-tokens.js';
import type { AnimationConfig, Config } from './config.js';

const defaults = {
  duration: 'medium',
  easing: 'standard',
  delay: 0,
  iterations: 1,
  direction: 'normal',
  fillMode: 'none',
} satisfies Required<Omit<AnimationConfig, 'keyframes'>>;

const frameSelector = /^(from|to|(100|\d?\d(\.\d+)?)%)$/;
const cssProperty = /^(--[\w-]+|-?[a-zA-Z][a-zA-Z-]*)$/;

/** CSS text with its aliases as variables. */
function cssText(text: string, tokens: Tokens, place: Place): string {
  const css = withVariables(isBracketed(text) ? text.slice(1, -1) : text, 'color', place) as string;
  if (!staysInDeclaration(css))
    throw new BuildError(place, `${show(text)} is empty or could leave its declaration.`, 'Give one CSS value.');
  for (const { scale, name } of referencesIn(css)) {
    if (!Object.hasOwn(tokens[scale], name))
      throw new BuildError(place, `{${scale}.${name}} is not a token.`, offerNearest(name, Object.keys(tokens[scale])));
  }
  return css;
}

function readFrame(frame: unknown, tokens: Tokens, place: Place): Record<string, string | number> {
  if (!isObject(frame))
    throw new BuildError(place, `${show(frame)} is no keyframe.`, 'Give an object such as { opacity: 0 }.');
  const entries = Object.entries(frame).map(([property, value]) => {
    if (!cssProperty.test(property) || (typeof value !== 'string' && !Number.isFinite(value)))
      throw new BuildError(below(place, property), 'this is no CSS declaration.', 'Give a property text or a number.');
    // A number is in px where its property needs a unit, which cannot be told of a variable.
    const isText = typeof value === 'string' || property.startsWith('--');
    return [property, isText ? cssText(String(value), tokens, below(place, property)) : value];
  });
  return Object.fromEntries(entries) as Record<string, string | number>;
}

function readKeyframes(keyframes: unknown, tokens: Tokens, place: Place): Animation['keyframes'] {
  if (!isObject(keyframes) || !Object.keys(keyframes).length)
    throw new BuildError(place, 'there are none.', 'Give one or more, as in { from: { opacity: 0 } }.');
  const entries = Object.entries(keyframes).map(([selector, frame]) => {
    if (!selector.split(',').every((one) => frameSelector.test(one.trim())))
      throw new BuildError(
        below(place, selector),
        'this is no keyframe.',
        'Write from, to or a percentage such as "50%".',
      );
    return [selector, readFrame(frame, tokens, below(place, selector))] as const;
  });
  return Object.fromEntries(entries);
}

function readTiming(value: unknown, scale: 'duration' | 'easing', tokens: Tokens, place: Place): string {
  if (typeof value === 'string' && Object.hasOwn(tokens[scale], value)) return variable(scale, value);
  try {
    return { duration, easing }[scale](typeof value === 'string' ? cssText(value, tokens, place) : value);
  } catch (error) {
    if (!(error instanceof UnusableValue)) throw error;
    throw new BuildError(place, `${error.message}.`, offerNearest(String(value), Object.keys(tokens[scale])));
  }
}

function readAnimation(given: AnimationConfig, tokens: Tokens, place: Place): Animation {
  const options = ['keyframes', ...Object.keys(defaults)];
  const unknown = Object.keys(given).find((key) => !options.includes(key));
  if (unknown !== undefined)
    throw new BuildError(below(place, unknown), 'there is no such option.', `The options are ${options.join(', ')}.`);

  const timing = (key: 'duration' | 'easing' | 'delay'): string =>
    readTiming(given[key] ?? defaults[key], key === 'easing' ? key : 'duration', tokens, below(place, key));
  function choice(key: 'iterations' | 'direction' | 'fillMode', keywords: string[]): string {
    const value = given[key] ?? defaults[key];
    const isCount = key === 'iterations' && Number.isFinite(value) && Number(value) > 0;
    if (isCount || keywords.includes(value as string)) return `${value}`;
    const choices = key === 'iterations' ? ['a number above 0', ...keywords] : keywords;
    throw new BuildError(below(place, key), `${show(value)} does not fit.`, `Give one of: ${choices.join(', ')}.`);
  }
  return {
    keyframes: readKeyframes(given.keyframes, tokens, below(place, 'keyframes')),
    duration: timing('duration'),
    easing: timing('easing'),
    delay: timing('delay'),
    iterations: choice('iterations', ['infinite']),
    direction: choice('direction', ['normal', 'reverse', 'alternate', 'alternate-reverse']),
    fillMode: choice('fillMode', ['none', 'forwards', 'backwards', 'both']),
  };
}

export function configAnimations({ animations = {} }: Config, file: string, tokens: Tokens): Record<string, Animation> {
  const entries = Object.entries(animations).map(([name, given]) => {
    const place = { file, path: `animations.${name}` };
    if (name === 'none' || !/^[a-z][\w-]*$/i.test(name))
      throw new BuildError(
        place,
        'this cannot name an animation.',
        'Use letters, digits and hyphens, as in "slideIn".',
      );
    return [name, readAnimation(given, tokens, place)] as const;
  });
  return Object.fromEntries(entries);
}
