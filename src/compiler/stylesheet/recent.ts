/**
 * How many characters of keys a cache takes before it drops what was not used meanwhile. It is several stylesheets'
 * worth.
 */
const capacity = 2_000_000;

/** A cache of what is worked out from a text. A development server may run for days, so it keeps only what is in use. */
export function createRecent<Value>(): (key: string, make: () => Value) => Value {
  let newer = new Map<string, Value>();
  let older = new Map<string, Value>();
  let size = 0;
  return (key, make) => {
    if (newer.has(key)) return newer.get(key)!;
    const value = older.has(key) ? older.get(key)! : make();
    if (size > capacity) [older, newer, size] = [newer, new Map(), 0];
    newer.set(key, value);
    size += key.length;
    return value;
  };
}
