// Which cases of a use are tried, and how their results become one expression.
import type { Case, Variable } from './inputs.js';
import { bailOut } from './bailout.js';

/** What something is in one case. */
export type Row<Value> = readonly [chosen: Case, value: Value];

export const mapRows = <From, To>(rows: readonly Row<From>[], map: (value: From) => To): Row<To>[] =>
  rows.map(([chosen, value]) => [chosen, map(value)]);

const mostCases = 30_000;
const tooMany = 'too many of its props vary and depend on one another';

/**
 * Every combination within each group, under every combination of the groups above it. So groups side by side add up,
 * and do not multiply. Some further cases vary all at once, to show up groups that do bear on one another.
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
 * One expression that gives each row's code in its case. Earlier variables are tested first, since a later one may be
 * part of a child that is absent.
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
  // The result with the most tests needs none.
  const branches = [...testsByResult].toSorted(([, one], [, other]) => one.length - other.length);
  const [otherwise] = branches.pop()!;
  return `${branches.map(([result, tests]) => `${tests.join(' || ')} ? ${result} : `).join('')}${otherwise}`;
}

/** The rows for each key of some maps, in an order that all of the maps keep, if there is one. */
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
