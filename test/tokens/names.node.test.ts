import fc from 'fast-check';
import { vars } from 'sheer-ui';
import { expect, test } from 'vitest';
import { decodeName, encodeName } from '../../src/tokens/names.js';

test('any name has an identifier of its own', () => {
  const name = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'._-/ a15f'.split('')) }),
    fc.string({ unit: 'grapheme' }),
  );
  const property = fc.property(name, (text) => {
    expect(encodeName(text)).toMatch(/^(?!_{1,2}$)[\w-]*$/);
    expect(decodeName(encodeName(text))).toBe(text);
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});

test("vars holds the default tokens, and gives a project's own on demand", () => {
  expect(vars.space.medium).toBe('var(--sheer-space-medium)');
  expect(vars.color['background.brand']).toBe('var(--sheer-color-background_brand)');
  expect(Object.keys(JSON.parse(JSON.stringify(vars)).borderWidth)).toEqual(['none', 'thin', 'thick']);
});
