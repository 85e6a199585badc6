// What a custom property's name says of its token. Where it says nothing, the words and the value decide, as in any format.
import { scales, type Scale } from '../../../../tokens/scales.js';
import { groupNames } from '../../names/group-names.js';
import { simplify } from '../../names/types.js';
import { isColor } from '../../values/color.js';
import { converters, fits } from '../../values/css-value.js';
import { withFallbacks } from './substitute.js';

export interface Naming {
  /** The group that names the scale, if there is one, and then the name. */
  keys: string[];
  scale?: Scale;
  type?: string;
}

/** Prefixes that mean more in a stylesheet than as the name of a group. */
const prefixes: [RegExp, Scale][] = [
  [/^text-(?<name>.+)--line-height$/, 'lineHeight'],
  [/^text-(?<name>.+)--letter-spacing$/, 'letterSpacing'],
  [/^text-(?<name>.+)--font-weight$/, 'fontWeight'],
  [/^(?<name>(drop|inset|inner|text)-shadow(-.+)?)$/, 'shadow'],
  [/^font-line-?height-(?<name>.+)$/, 'lineHeight'],
  [/^font-letter-?spacing-(?<name>.+)$/, 'letterSpacing'],
  [/^text-(?!size|indent|decoration|underline)(?<name>.+)$/, 'fontSize'],
  [/^font-(?!family|size|weight|style|.*(feature|variation|smoothing))(?<name>.+)$/, 'fontFamily'],
  [/^container-(?<name>.+)$/, 'size'],
];

function isColorValue(css: string): boolean {
  return isColor(css) || /^currentcolor$|^#\w+$|^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix)\(.*\)$/i.test(css);
}

function suits(scale: Scale, css: string): boolean {
  // The converters take a bare `100` for a colour, and nearly any text for a font's name.
  if (scale === 'color') return isColorValue(css) || /^var\([^()]*\)$/.test(css);
  if (scale === 'fontFamily' && /^[\d.]|\d(px|r?em)\b|^(normal|bold|italic|none|initial)$/.test(css)) return false;
  return !isColorValue(css) && fits(converters[scale], css);
}

/** `value` is its value in the default theme. */
export function nameProperty(property: string, value: string): Naming {
  const css = withFallbacks(value);
  const whole = property.slice(2);
  for (const [pattern, scale] of prefixes) {
    const name = pattern.exec(whole)?.groups?.name;
    if (name && suits(scale, css)) return { keys: [scale, name], scale };
  }
  const words = whole
    .replace(/^(colou?r)([A-Z])/, (_, word: string, next: string) => `${word}-${next.toLowerCase()}`)
    .split('-');
  for (const length of [2, 1]) {
    const [group, name] = [words.slice(0, length).join('-'), words.slice(length).join('-')];
    const scale = scales.find((one) => one !== 'font' && groupNames[one].test(simplify(group)) && suits(one, css));
    if (scale && name) return { keys: [group, name], scale, ...(scale === 'color' && { type: 'color' }) };
  }
  if (isColorValue(css)) return { keys: [whole], scale: 'color', type: 'color' };
  // Inference knows a length only where it is a plain one.
  return {
    keys: [whole],
    ...(/^(calc|clamp|min|max|var)\(.*\d(px|r?em|vw)\b/.test(value) && suits('size', css) && { type: 'dimension' }),
  };
}
