// Keys and their values in a text that is not parsed.

export const keysInText = (text: string): string[] => text.match(/(?<![\w@])@?\w+(?=["']?\s*:)/g) ?? [];

/** Each `key: 'value'`, also without the quotes as in YAML. */
export function pairsInText(text: string): [key: string, value: string][] {
  const pairs = text.matchAll(/(?<![\w@])(@?\w+)["']?\s*:\s*["'`]?(\[[^\]\n]*\]|[\p{L}\p{N}._/-]+)/gu);
  return [...pairs].map(([, key = '', value = '']) => [key, value]);
}

/** Each `key: { … }` and `key={{ … }}` with no object inside it. */
export function objectsUnderKeys(text: string): [key: string, object: string][] {
  const objects = text.matchAll(/\{(?<=\b(\w+)(?:["']?\s*:|=\{)\s*\{)[^{}]{0,2000}\}/g);
  return [...objects].map(([object, key = '']) => [key, object]);
}
