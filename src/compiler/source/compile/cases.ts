// A case is one combination of a use's run-time values. `<Box padding={roomy ? 'large' : 'small'} />` has two. This
// file chooses the cases to render, and turns their results back into one conditional expression.
import type { Case, Variable } from './inputs.js';
import { bailOut } from './bailout.js';

/** A case, and the result for it. */
export type Row<Value> = readonly [chosen: Case, value: Value];

export const mapRows = <From, To>(rows: readonly Row<From>[], map: (value: From) => To): Row<To>[] =>
  rows.map(([chosen, value]) => [chosen, map(value)]);

const mostCases = 30_000;
const tooMany = 'too many of its props vary and depend on one another';

/**
 * The cases to render. Variables in one group are tried in every combination, and separate groups one at a time, so the
 * cases of 3 paddings and 4 colours add up and do not multiply. With several groups, 64 seeded random cases are added,
 * to detect groups that do affect one another.
 */
export function casesOf(variables: readonly Variable[]): Case[] {
  const groups = new Set(['', ...variables.map(({ group = '' }) => group)]);
  const cases: Case[] = [];
  for (const current of groups) {
    let some: Case[] = [[]];
    for (const { options, group = '' } of variables) {
      const tried = current.startsWith(group) ? [...options.keys()] : [0];
      if (cases.length + some.length * tried.length > mostCases) bailOut(tooMany);
      some = some.flatMap((start) => tried.map((option) => [...start, option]));
    }
    cases.push(...some);
  }
  let seed = 1;
  for (let count = 0; groups.size > 2 && count < 64; count++)
    cases.push(variables.map(({ options }) => ((seed = (seed * 48271) % 2147483647) >> 4) % options.length));
  return cases;
}

function matters(rows: readonly Row<string>[], index: number): boolean {
  const byRest = new Map<string, string>();
  return rows.some(([chosen, code]) => {
    const rest = chosen.with(index, 0).join();
    return (byRest.get(rest) ?? byRest.set(rest, code).get(rest)) !== code;
  });
}

/**
 * A conditional expression that gives each row's code in its case. Earlier variables are tested first, since a later
 * one may belong to a child that is not rendered.
 */
export function choose(rows: readonly Row<string>[], variables: readonly Variable[], within = ''): string {
  const [, first] = rows[0]!;
  if (rows.every(([, code]) => code === first)) return first;
  const index = variables.findIndex((_, at) => matters(rows, at));
  const { options, group = '' } = variables[index] ?? bailOut(tooMany);
  const deeper = group.startsWith(within) ? group : within.startsWith(group) ? within : bailOut(tooMany);

  const testsByResult = new Map<string, string[]>();
  options.forEach(([test], option) => {
    const some = rows.filter(([chosen]) => chosen[index] === option);
    if (!some.length) return;
    const result = choose(some, variables, deeper);
    testsByResult.set(result, [...(testsByResult.get(result) ?? []), test]);
  });
  // The result with the most tests becomes the final `else`.
  const branches = [...testsByResult].toSorted(([, one], [, other]) => one.length - other.length);
  const [otherwise] = branches.pop()!;
  return `${branches.map(([result, tests]) => `${tests.join(' || ')} ? ${result} : `).join('')}${otherwise}`;
}

/**
 * Splits rows of maps into rows for each key. It gives `undefined` if the maps have their keys in conflicting orders.
 */
export function byKey<Value>(
  rows: readonly Row<Map<string, Value>>[],
): [string, Row<Value | undefined>[]][] | undefined {
  const order: string[] = [];
  for (const [, map] of rows.toSorted(([, one], [, other]) => other.size - one.size)) {
    let at = 0;
    for (const key of map.keys()) {
      if (!order.includes(key)) order.splice(at, 0, key);
      if (!(at = order.indexOf(key, at) + 1)) return undefined;
    }
  }
  return order.map((key) => [key, rows.map(([chosen, map]) => [chosen, map.get(key)])]);
}
