import { isObject } from '../json.js';
import { colorToCss } from './color.js';
import { readParts, unusable, type Conversion } from './conversion.js';
import { length, plainText } from './numbers.js';

const shadowParts = {
  x: /^(offsetx|x|xoffset)$/,
  y: /^(offsety|y|yoffset)$/,
  offset: /^offset$/,
  blur: /^(blur|radius|blurradius)$/,
  spread: /^spread(radius)?$/,
  color: /^colou?r$/,
  alpha: /^(alpha|opacity)$/,
  inset: /^inset$/,
  type: /^(shadow)?type$/,
};

/** A word of CSS text, with all that is in its brackets. */
const word = /[^\s,()]*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|[^\s,()]+/g;

function fromText(value: string): string {
  const text = value.trim();
  const offsets = text.match(word)?.filter((part) => /^([-+]?[\d.]|(calc|min|max|clamp)\()/.test(part)) ?? [];
  if (offsets.length < 2 && !/^(none|inherit|initial|unset)$|var\(/.test(text)) throw unusable(value, 'a shadow');
  return text.replace(word, (part) => {
    if (Number(part)) return `${part}px`;
    // An alias with an alpha leaves `rgba(#102030, 0.5)`, which no browser reads.
    return /^rgba?\(\s*(#|rgb|hsl)/i.test(part) ? colorToCss(part) : part;
  });
}

export function shadow(value: unknown, conversion: Conversion): string {
  if (Array.isArray(value) && value.length) return value.map((layer) => conversion.part(layer, shadow)).join(', ');
  if (typeof value === 'string') return fromText(value);
  if (!isObject(value)) throw unusable(value, 'a shadow');

  const { offset, x, y, blur, spread, color, alpha, inset, type } = readParts(value, shadowParts, conversion);
  if (color === undefined) throw unusable(value, 'a shadow');
  const isInner = /^(true|inset)$/.test(plainText(inset)) || /^(inner.?shadow|inset)$/i.test(plainText(type));
  const offsets = isObject(offset) ? [offset.x, offset.y] : [x, y];
  const tint = alpha === undefined ? color : `rgba(${plainText(color)}, ${plainText(alpha)})`;
  return [
    ...(isInner ? ['inset'] : []),
    ...[...offsets, blur, spread].map((part) => conversion.part(part || 0, length)),
    conversion.part(tint, colorToCss),
  ].join(' ');
}
