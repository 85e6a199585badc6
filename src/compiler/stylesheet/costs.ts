// What each place whose value is not known adds to the stylesheet.
import type { Cell } from '../../sprinkles/css/atoms.js';
import type { SourcePlace, StyleUse } from '../../sprinkles/css/uses.js';
import type { ConditionRow } from '../../sprinkles/table/conditions.js';

/** The classes that a use wants: each token under each condition. */
export interface RequestedRules {
  use: StyleUse;
  conditions: readonly ConditionRow[];
  tokens: readonly string[];
}

/** Two places that want the same rules each count them, since the rules stay until both are changed. */
export interface Cost {
  place: SourcePlace;
  /** From the most expensive. */
  props: string[];
  rules: number;
  /** Before compression. */
  bytes: number;
}

const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0);

/** From the most expensive, with one entry for a line. `sizes` are the bytes of each cell's rules. */
export function costsOf(requests: readonly RequestedRules[], cells: readonly Cell[], sizes: readonly number[]): Cost[] {
  const bytesPerRule = new Map(
    cells.map(({ name, condition, values, hasBrackets }, index) => [
      `${name} ${condition.name}`,
      sizes[index]! / (values.size + Number(hasBrackets) || 1),
    ]),
  );

  function costOf(indexes: readonly number[]): Omit<Cost, 'place'> {
    // The forms that one value may have overlap, so the largest stands for them in each cell.
    const byCell = new Map<string, { prop: string; rules: number }>();
    for (const { use, conditions, tokens } of indexes.map((index) => requests[index]!)) {
      for (const { name } of conditions) {
        const cell = `${use.property} ${name}`;
        if (tokens.length > (byCell.get(cell)?.rules ?? 0))
          byCell.set(cell, { prop: use.origin!.prop, rules: tokens.length });
      }
    }
    const byProp = new Map<string, number>();
    for (const [cell, { prop, rules }] of byCell)
      byProp.set(prop, (byProp.get(prop) ?? 0) + rules * bytesPerRule.get(cell)!);
    return {
      props: [...byProp].toSorted(([, a], [, b]) => b - a).map(([prop]) => prop),
      rules: sum([...byCell.values()].map(({ rules }) => rules)),
      bytes: Math.round(sum([...byProp.values()])),
    };
  }

  type Line = { place: SourcePlace; indexes: number[] };
  const [byPlace, byLine] = [new Map<SourcePlace, Line>(), new Map<string, Line>()];
  function lineOf(place: SourcePlace): Line {
    const id = 'package' in place ? place.package : `${place.file}:${place.line?.()}`;
    const line = byLine.get(id) ?? { place, indexes: [] };
    byLine.set(id, line);
    byPlace.set(place, line);
    return line;
  }
  for (const [index, { use }] of requests.entries())
    for (const place of use.origin?.places ?? []) (byPlace.get(place) ?? lineOf(place)).indexes.push(index);

  // Thousands of places may want the very same classes.
  const known = new Map<string, Omit<Cost, 'place'>>();
  const costs = [...byLine.values()].map(({ place, indexes }) => {
    const key = indexes.join();
    if (!known.has(key)) known.set(key, costOf(indexes));
    return { place, ...known.get(key)! };
  });
  return costs.filter(({ rules }) => rules > 1).toSorted((a, b) => b.bytes - a.bytes);
}
