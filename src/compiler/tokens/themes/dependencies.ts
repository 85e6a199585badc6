// Which axes affect which tokens. A theme then costs only the tokens that it can change.
import { modes, type Mode } from '../../../tokens/modes.js';
import { isSameValue, type Axis, type RawToken } from '../formats/source.js';
import { groupBy } from '../group-by.js';
import type { Tokens } from '../resolve/evaluate.js';
import { tokenIn, tokensOf, type Definition, type Slot } from '../resolve/library.js';
import { inCircles, reachable, reversed, type Graph } from '../graph.js';

export interface Dependencies {
  axesOf(path: string): Axis[];
  /** Whether a token's aliases in all its contexts, taken together, lead back to it. A browser may call that a circle. */
  isCircular(path: string): boolean;
}

export interface Contest {
  /** What holds where none of the others does. */
  base: RawToken;
  /** The weakest first, each with only the conditions that can fail. */
  challengers: Definition[];
}

/** The definitions of a token that some choice of themes can bring out in a mode. */
export function contestFor(slot: Slot, mode: Mode): Contest {
  const possible = slot.definitions
    .filter(({ when }) => when.every((condition) => condition[mode].size))
    .map(({ token, when }) => ({
      token,
      when: when.filter((condition) => condition[mode].size < condition.axis.options.length),
    }));
  const last = possible.findLastIndex(({ when }) => !when.length);
  const base = possible[last]?.token ?? tokenIn(slot, { mode });
  const rest = possible.slice(last + 1);
  const first = rest.findIndex(({ token }) => !isSameValue(token, base));
  return { base, challengers: first < 0 ? [] : rest.slice(first) };
}

export function findDependencies({ library, linker }: Tokens): Dependencies {
  const graph: Graph = new Map();
  const contested: [Axis, string][] = [];
  // Linking may add hidden tokens, which this loop then reaches too.
  for (const [path, slot] of library) {
    graph.set(path, new Set(tokensOf(slot).flatMap((token) => linker.link(token).references)));
    const conditions = modes.flatMap((mode) => contestFor(slot, mode).challengers.flatMap(({ when }) => when));
    for (const axis of new Set(conditions.map((condition) => condition.axis))) contested.push([axis, path]);
  }

  const users = reversed(graph);
  const reach = [...groupBy(contested, ([axis]) => axis)].map(
    ([axis, pairs]) =>
      [
        axis,
        reachable(
          users,
          pairs.map(([, path]) => path),
        ),
      ] as const,
  );
  const circular = inCircles(graph);
  return {
    axesOf: (path) => reach.filter(([, paths]) => paths.has(path)).map(([axis]) => axis),
    isCircular: (path) => circular.has(path),
  };
}
