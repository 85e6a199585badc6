import { createComponent } from 'sheer-ui';
import { expect, test, vi } from 'vitest';
import { cached } from '../../src/sprinkles/cache.js';

/** More results than the cache has room for. */
const tooMany = 50_000;

const upperCase = (text: string): string => text.toUpperCase();
let lastKey = 0;

function addOneOffs(count: number): void {
  for (let added = 0; added < count; added++) cached(upperCase, `key ${lastKey++}`);
}

test('a result belongs to its function and to both arguments, and may be empty', () => {
  const join = vi.fn((one: string, other: string): string => one + other);
  const results = [cached(join, 'a', 'b'), cached(join, 'a', 'c'), cached(join, 'a'), cached(upperCase, 'a')];
  expect(results).toEqual(['ab', 'ac', 'a', 'A']);
  expect([cached(join, 'a', 'b'), cached(join, ''), cached(join, '')]).toEqual(['ab', '', '']);
  expect(join).toHaveBeenCalledTimes(4);
});

test('a result that is in use outlasts any number of others, and goes once it is not', () => {
  const compute = vi.fn((one: string, other: string): string[] => [one, other]);
  const first = cached(compute, 'in', 'use');
  for (let round = 0; round < 100; round++) {
    expect(cached(compute, 'in', 'use')).toBe(first);
    addOneOffs(tooMany / 50);
  }
  addOneOffs(tooMany);
  expect(cached(compute, 'in', 'use')).not.toBe(first);
});

test('results that are all reused still leave room for a new one', () => {
  for (let key = 0; key < tooMany; key++) {
    cached(upperCase, `twice ${key}`);
    cached(upperCase, `twice ${key}`);
  }
  const compute = vi.fn(upperCase);
  for (let round = 0; round < 100; round++) cached(compute, 'late');
  // The cache may start again once, between the first two of these.
  expect(compute.mock.calls.length).toBeLessThanOrEqual(2);
});

test('a component keeps a look that is in use among ever-new ones', () => {
  const styles = vi.fn((_own: { seed?: unknown }) => ({}));
  const Seeded = createComponent({ name: 'Seeded', as: 'div', styleKeys: ['seed'], styles });
  for (let seed = 0; seed < tooMany; seed++) {
    void Seeded({ seed: 'steady' });
    void Seeded({ seed });
  }
  expect(styles.mock.calls.filter(([{ seed }]) => seed === 'steady')).toHaveLength(1);
});

test('arrays share a look only if their entries, holes and nesting are the same', () => {
  const styles = vi.fn((_own: { list?: unknown }) => ({}));
  const Listed = createComponent({ name: 'Listed', as: 'div', styleKeys: ['list'], styles });
  const lists = (): unknown[] => [
    [],
    ['a'],
    [undefined, 'a'],
    Object.assign([], { 1: 'a' }),
    [['a'], 'b'],
    [['a', 'b']],
    ['a', 'b'],
    [{ a: 'b' }],
    { a: 'b' },
  ];
  for (const list of [...lists(), ...lists()]) void Listed({ list });
  expect(styles).toHaveBeenCalledTimes(lists().length);
});
