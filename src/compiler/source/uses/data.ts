import type { PropUses } from './prop-uses.js';

/**
 * Adds the prop uses in a JSON file: each key with a prop's name, at any depth. It returns `false` if the text is not
 * JSON.
 */
export function readData(text: string, watched: ReadonlySet<string>, propUses: PropUses): boolean {
  function propUse(prop: string, value: unknown, index?: number, condition?: string): void {
    if (typeof value !== 'object' || value === null)
      return propUses.add({ prop, index, condition, value: (value ?? false) as string });
    if (condition !== undefined) return;
    if (!Array.isArray(value)) for (const [key, held] of Object.entries(value)) propUse(prop, held, index, key);
    else if (index === undefined) value.forEach((item: unknown, at) => propUse(prop, item, at));
  }

  let queue: unknown[];
  try {
    queue = [JSON.parse(text)];
  } catch {
    return false;
  }
  for (const value of queue) {
    for (const [key, held] of Object.entries(value ?? {})) {
      if (watched.has(key)) propUse(key, held);
      if (typeof held === 'object') queue.push(held);
    }
  }
  return true;
}
