import { isObject } from '../json.js';
import { formatNumber } from './arithmetic.js';
import { readParts, unusable, type Conversion, type Converter } from './conversion.js';
import { numeric, plainText } from './numbers.js';

export function duration(value: unknown): string {
  return numeric(value, 'a duration', (amount, unit) => {
    if (amount < 0 || !/^(m?s)?$/.test(unit)) return undefined;
    // Nobody means a fraction of a few milliseconds, so such a number is in seconds.
    return formatNumber(amount) + (unit || (amount < 10 && !Number.isInteger(amount) ? 's' : 'ms'));
  });
}

const keywords = ['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end'];
const otherFunctions =
  /^(var\(.+\)|steps\(\s*[1-9]\d*\s*(,\s*(start|end|jump-(start|end|none|both))\s*)?\)|linear\([-\d\s.%]+(,[-\d\s.%]+)+\))$/;

export function easing(value: unknown): string {
  const text = plainText(isObject(value) ? [value.x1, value.y1, value.x2, value.y2] : value);
  // Figma writes `EASE_IN_AND_OUT`, and scripts `easeInOut`.
  const letters = text.toLowerCase().replace(/and|[\s_-]/g, '');
  const keyword = keywords.find((name) => name.replaceAll('-', '') === letters);
  if (keyword) return keyword;
  if (otherFunctions.test(text)) return text;

  const points = text
    .replace(/^(cubic-?bezier)?[([]|[)\]]$/gi, '')
    .trim()
    .split(/\s*,\s*|\s+/);
  const isPoint = (point: string, index: number): boolean =>
    point !== '' && Number.isFinite(Number(point)) && (index % 2 === 1 || (Number(point) >= 0 && Number(point) <= 1));
  if (points.length !== 4 || !points.every(isPoint)) throw unusable(value, 'an easing');
  return `cubic-bezier(${points.map((point) => formatNumber(Number(point))).join(', ')})`;
}

const transitionParts = {
  duration: /^duration$/,
  delay: /^delay$/,
  easing: /^(timing|easing)(function)?$/,
};

type TransitionPart = keyof typeof transitionParts;

function partsOf(value: unknown, conversion: Conversion): Partial<Record<TransitionPart, unknown>> {
  if (isObject(value)) return readParts(value, transitionParts, conversion);
  // The CSS shorthand, for one transition.
  const words: string[] = plainText(value).match(/[\w-]+\([^()]*\)|[^\s,]+|,/g) ?? [];
  const times = words.filter((word) => /^[\d.]+m?s$/.test(word));
  const curve = words.find((word) => keywords.includes(word) || word.includes('('));
  if (words.includes(',') || !times.length) throw unusable(value, 'one transition');
  if (words.length > times.length + (curve ? 1 : 0)) conversion.drop('the property that a transition names');
  return { duration: times[0], delay: times[1], easing: curve };
}

function partConverter(name: TransitionPart, convert: Converter, fallback: string): Converter {
  return (value, conversion) => {
    const parts = partsOf(value, conversion);
    if (parts.duration === undefined) throw unusable(value, 'a transition');
    return parts[name] === undefined ? fallback : conversion.part(parts[name], convert);
  };
}

/** Each takes a whole transition, and gives one of its parts. */
export const transitionConverters: Record<TransitionPart, Converter> = {
  duration: partConverter('duration', duration, '0ms'),
  delay: partConverter('delay', duration, '0ms'),
  easing: partConverter('easing', easing, 'ease'),
};
