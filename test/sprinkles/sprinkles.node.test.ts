// The stock comparison needs the table and the atoms, which no entry exports.
import { createSprinkles } from '@vanilla-extract/sprinkles/createRuntimeSprinkles';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { sprinkles } from 'sheer-ui';
import { expect, test, vi } from 'vitest';
import { extract } from '../../src/compiler/stylesheet/extract.js';
import { cellsOf, defineTokenAtoms } from '../../src/sprinkles/css/atoms.js';
import { conditionsIn } from '../../src/sprinkles/table/conditions.js';
import { properties } from '../../src/sprinkles/table/properties.js';
import { valuesOf } from '../../src/sprinkles/table/property.js';
import { defaultTokenSet } from '../../src/tokens/defaults.js';

const awkward = Object.fromEntries(
  ['1.5', '1_5', '15', '1/2', '-1', '1', 'très grand', 'a..b'].map((name) => [name, '1px']),
);
const set = {
  ...defaultTokenSet,
  tokens: { ...defaultTokenSet.tokens, space: { ...defaultTokenSet.tokens.space, ...awkward } },
};

test('the resolver gives the classes of stock sprinkles, for every property, value and condition', () => {
  // The awkward names are in no project's tokens.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  let compared = 0;
  for (const cell of cellsOf(set, properties)) {
    const stock = createSprinkles(extract(() => defineTokenAtoms(set, cell)).result!);
    for (const value of cell.values.keys()) {
      const props = { [cell.name]: { [cell.condition.name]: value } };
      expect(sprinkles(props)).toBe(stock(props));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(4000);
});

test('a set of props gives the classes of its parts, whatever was cached before', () => {
  const value = fc.constantFrom('small', 'large', 0, '0', undefined);
  const conditional = fc.oneof(value, fc.dictionary(fc.constantFrom('base', 'tablet', 'wide'), value));
  const property = fc.property(fc.dictionary(fc.constantFrom('top', 'left', 'inset'), conditional), (props) => {
    const parts = Object.entries(props).flatMap(([name, given]) =>
      Object.entries(typeof given === 'object' ? given : { base: given }).map(([condition, part]) =>
        sprinkles({ [name]: { [condition]: part } }),
      ),
    );
    expect(sprinkles(props)).toBe(parts.filter(Boolean).join(' '));
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test("the packaged stylesheet has a rule for every class, but those of a tone's text colour as anything but text", () => {
  const css = readFileSync('dist/styles.css', 'utf8');
  const styled = new Set(css.match(/(?<=\.)sh-[\w-]+(?=\{)/g));
  const classes = Object.entries(properties).flatMap(([name, row]) =>
    conditionsIn(row.when).flatMap(({ name: condition }) =>
      [...valuesOf(row, defaultTokenSet.tokens).keys()].map((value) => sprinkles({ [name]: { [condition]: value } })),
    ),
  );
  const isLeftOut = (name) => /-(accent|positive|caution|critical)Text$/.test(name) && !/[-_]color-/.test(name);
  expect(classes.filter((name) => styled.has(name) === isLeftOut(name))).toEqual([]);
  const declared = new Set(css.match(/--sheer-[\w-]+(?=:)/g));
  // An override for one mode is unset until a theme sets it.
  expect(css.match(/(?<=var\()--sheer-(?!light-|dark-)[\w-]+(?=\))/g)!.filter((name) => !declared.has(name))).toEqual(
    [],
  );
});
