export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

export function timed(task: () => unknown): number {
  const start = performance.now();
  task();
  return performance.now() - start;
}

/** Runs every task once a round, in a new order each time, and gives the median of each of its figures. */
export async function shuffledRounds<Key extends string>(
  keys: readonly Key[],
  { rounds, warmUp }: { rounds: number; warmUp: number },
  task: (key: Key, round: number) => number[] | Promise<number[]>,
): Promise<Record<Key, number[]>> {
  const samples = new Map(keys.map((key): [Key, number[][]] => [key, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    const order = keys.map((key) => ({ key, place: Math.random() })).toSorted((a, b) => a.place - b.place);
    for (const { key } of order) samples.get(key)!.push(await task(key, round));
  }
  const medians = (all: number[][]): number[] =>
    all[0]!.map((_, at) => median(all.slice(warmUp).map((figures) => figures[at]!)));
  return Object.fromEntries([...samples].map(([key, all]) => [key, medians(all)])) as Record<Key, number[]>;
}

export const ratio = (value: number, base: number): string => (value / base).toFixed(value / base < 10 ? 2 : 0);
export const kilobytes = (bytes: number): string => (bytes / 1000).toFixed(bytes < 100_000 ? 1 : 0);

export function table(head: string[], rows: (string | number)[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
