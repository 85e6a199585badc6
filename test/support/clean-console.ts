import { afterEach, beforeEach, expect, vi } from 'vitest';

const messages: string[] = [];

/** The warnings and errors so far. A test fails on any that it has not taken. */
export const takeConsole = () => messages.splice(0);

beforeEach(() => {
  for (const level of ['warn', 'error'] as const) {
    vi.spyOn(console, level).mockImplementation((...parts) => void messages.push(parts.join(' ')));
  }
});

afterEach(() => {
  vi.restoreAllMocks();
  expect(takeConsole()).toEqual([]);
});
