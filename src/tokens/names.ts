import { scales, type Scale } from './scales.js';

/**
 * Spells a token's name with the characters of a CSS identifier, one-to-one: a dot between words
 * becomes `_`, and any other sign becomes `__hex_`. No name gives `_` or `__` alone.
 */
export function encodeName(name: string | number): string {
  return `${name}`.replace(/(\.(?=[a-z\d-]))|[^a-z\d-]/gi, (sign, dot?: string) =>
    dot ? '_' : `__${sign.charCodeAt(0).toString(16)}_`,
  );
}

export function decodeName(encoded: string): string {
  return encoded.replace(/__([\da-f]+)_|_/g, (_, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : '.'));
}

/** The custom property that holds a token's value, such as `--sheer-space-medium`. */
export function variableName(scale: Scale, name: string): string {
  return `--sheer-${scale}-${encodeName(name)}`;
}

export function variable(scale: Scale, name: string): string {
  return `var(${variableName(scale, name)})`;
}

/** The tokens whose variables some CSS reads. */
export function referencesIn(css: string): { scale: Scale; name: string }[] {
  return [...css.matchAll(/--sheer-([a-zA-Z]+)-([\w-]+)/g)].flatMap(([, key, encoded = '']) => {
    const scale = scales.find((name) => name === key);
    return scale ? { scale, name: decodeName(encoded) } : [];
  });
}

/** Whether a value is a one-off, such as `[37ch]`, and so no token's name. */
export function isBracketed(value: unknown): value is `[${string}]` {
  return typeof value === 'string' && value[0] === '[' && value.endsWith(']');
}
