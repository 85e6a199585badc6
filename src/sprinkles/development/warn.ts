import { nearestNames } from '../../tokens/nearest-names.js';
import type { Property } from '../table/property.js';

const limit = 1000;
const seen = new Set<string>();

/** Call it only behind a check of `process.env.NODE_ENV`, so that bundlers drop the message. */
export function warnOnce(message: string): void {
  if (seen.has(message) || seen.size >= limit) return;
  seen.add(message);
  console.warn(`Sheer: ${message}`);
}

export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

/** Warns that a prop has a wrong value, and offers the nearest valid ones. */
export function warnWrongValue(
  component: string,
  prop: string,
  value: unknown,
  valid: readonly string[],
  note = '',
): void {
  const nearest = nearestNames(quote(value).replaceAll('"', ''), valid).map(quote);
  const offer = nearest.length ? ` The nearest valid names are ${nearest.join(', ')}.` : '';
  warnOnce(`${component} has no ${prop} ${quote(value)}, so it has no effect.${offer}${note}`);
}

/** Says how to write what a wrong value was probably meant as, such as a length in brackets. */
export function valueNote(row: Property, value: string): string {
  if (row.scale === 'color' && /^[^(]+\/[\d.]+%?$/.test(value))
    return ' The opacity of a colour token is from 0 to 100 in steps of 5, as in "accent/50".';
  if (row.keyframes && /^[\w-]+$/.test(value))
    return " Your own animations go in the config's `animations`, which need the build step.";
  const isLength = row.scale && !/^(fontWeight|lineHeight|zIndex|opacity|color)$/.test(row.scale);
  const unit = isLength && /^-?[\d.]+$/.test(value) && Number(value) ? (row.scale === 'duration' ? 'ms' : 'px') : '';
  const fix = /^[-.\d#]|\(/.test(value) ? `: write ${quote(`[${value}${unit}]`)}` : ', such as "[2px]"';
  return ` A one-off value goes in brackets${fix}.`;
}

export function warnNeedsBuild(component: string, prop: string, value: unknown): void {
  warnOnce(
    `The ${prop} ${quote(value)} on ${component} needs the build step, so it has no effect. ` +
      'Add one of the plugins, or run `sheer build --content`.',
  );
}
