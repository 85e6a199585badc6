// Each value of a brand, checked and turned into what the tokens are made from.
import { staysInDeclaration } from '../tokens/guard.js';
import { rounded, type Rgb } from './colors.js';
import { parseColor } from './parse-color.js';

export class BrandError extends TypeError {
  readonly key: string;
  readonly fault: string;
  readonly fix: string;

  constructor(key: string, value: unknown, fault: string, fix: string) {
    const shown =
      typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value as number);
    super(`brandTokens cannot use ${key}: ${shown} ${fault}. ${fix}`);
    [this.key, this.fault, this.fix] = [key, `${shown} ${fault}.`, fix];
  }
}

export function readColor(key: string, value: unknown): Rgb {
  const color = typeof value === 'string' ? parseColor(value) : undefined;
  if (!color)
    throw new BrandError(
      key,
      value,
      'is not a colour whose contrast can be worked out',
      'Give a hex colour such as "#0b3d91", a name, or rgb(), hsl() or oklch() with plain numbers.',
    );
  if ((color.alpha ?? 1) < 1)
    throw new BrandError(
      key,
      value,
      'is not opaque, so its contrast depends on what lies behind it',
      'Drop its alpha.',
    );
  return rounded(color);
}

/** The controls' radius, and the others in the proportions of the defaults. */
export function radiiOf(value: unknown): Record<string, string> {
  const text = typeof value === 'number' || typeof value === 'string' ? `${value}`.trim() : '';
  const [, amount, unit] = /^(\d*\.?\d+)(px|r?em)?$/.exec(text) ?? [];
  if (!amount && !(/^(var|calc|clamp|min|max)\(/.test(text) && staysInDeclaration(text)))
    throw new BrandError(
      'radius',
      value,
      'is not a radius',
      'Give a number of px such as 6, or a length such as "0.5rem".',
    );
  const times = (factor: number): string =>
    amount ? `${+(+amount * factor).toFixed(4)}${unit ?? 'px'}` : factor === 1 ? text : `calc(${text} * ${factor})`;
  return { small: times(0.5), medium: times(1), large: times(1.5) };
}

const genericFamily = /^(ui-[a-z-]+|system-ui|(sans-)?serif|monospace|cursive|fantasy)$/;

/** A list of families, with the system's after it unless it has a generic one. */
export function fontStackOf(value: unknown): string {
  const list: unknown[] = [value].flat();
  const text = list.every((name) => typeof name === 'string') ? list.join() : '';
  const families = (text.match(/var\(.*\)|"[^"]*"|'[^']*'|[^,\s][^,]*/g) ?? []).map((family) =>
    /^(var\(|["']|-apple-system|BlinkMac)/.test(family) || genericFamily.test(family.trim())
      ? family.trim()
      : `"${family.trim()}"`,
  );
  if (!families.length || !families.every(staysInDeclaration))
    throw new BrandError('font', value, 'is not a font family', 'Give a name such as "Geist", or a list of names.');
  const fallbacks = families.some((family) => genericFamily.test(family))
    ? []
    : ['ui-sans-serif, system-ui, sans-serif'];
  return [...families, ...fallbacks].join(', ');
}
