export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `value` if it is an object, and else an empty one. */
export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function asArray(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Maps the members of an array or an object. */
export function mapMembers(value: object, change: (member: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map(change);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, change(member)]));
}

/** Follows the JSON Pointer after the `#` of a `$ref`. */
export function followPointer(root: unknown, pointer: string): unknown {
  return pointerKeys(pointer).reduce<unknown>(
    (node, key) =>
      typeof node === 'object' && node && Object.hasOwn(node, key) ? (node as JsonObject)[key] : undefined,
    root,
  );
}

/** Unlike `decodeURI`, it leaves a stray percent sign alone. */
export function decodePercent(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
}

export function pointerKeys(pointer: string): string[] {
  return decodePercent(pointer)
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Every string in a value, at any depth. */
export function textsIn(value: unknown): string[] {
  if (typeof value === 'object' && value) return Object.values(value).flatMap(textsIn);
  return typeof value === 'string' ? [value] : [];
}

/** Whether a key holds words for people, which affect no value. */
export function isProse(key: string): boolean {
  return /^[$_]*(description|comments?|documentation|deprecated\w*|notes?)$|^\/\/$/i.test(key);
}
