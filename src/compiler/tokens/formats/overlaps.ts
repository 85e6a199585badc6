import { groupBy } from '../group-by.js';

/** Puts items in one group if they share a mark, or are linked by others that do. Order is kept. */
export function mergeOverlapping<Item>(items: Item[], marksOf: (item: Item) => string[]): Item[][] {
  const parents = items.map((_, index) => index);
  function rootOf(index: number): number {
    while (parents[index] !== index) index = parents[index] = parents[parents[index]!]!;
    return index;
  }

  const owners = new Map<string, number>();
  for (const [index, item] of items.entries()) {
    for (const mark of marksOf(item)) {
      if (!owners.has(mark)) owners.set(mark, index);
      const roots = [rootOf(index), rootOf(owners.get(mark)!)];
      parents[Math.max(...roots)] = Math.min(...roots);
    }
  }
  return [...groupBy([...items.keys()], rootOf).values()].map((indexes) => indexes.map((index) => items[index]!));
}
