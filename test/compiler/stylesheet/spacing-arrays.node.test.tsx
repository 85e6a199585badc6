// The rules by which a spacing array skips the children that `display` and `position` take out of the flow.
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { Box, Stack } from 'sheer-ui';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { newPage } from '../../support/chromium.js';
import { stylesheetFor } from './build-app.js';

// This project's conditions are not this checkout's.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const appWith = (children, spacing = "['small']") => ({
  'app.tsx': `import { Box, Stack } from 'sheer-ui';
    export const App = () => (
      <Box containerType="inline-size"><Stack spacing={${spacing}} dividers>${children}</Stack></Box>
    );`,
});

/** It keeps every value under every condition. */
const unknownValues = appWith('<Box display={window.display} position={window.position} />', 'window.spacing');

/** Selectors and queries by turns. */
const ownConditions = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `own${index}`,
      index % 2 ? `@media (min-height: ${index * 200}px)` : `&[data-own${index}]`,
    ]),
  );

async function gapRules(files, conditions = {}, options = {}) {
  const css = await stylesheetFor(files, { conditions }, options);
  return css
    .split('\n')
    .filter((rule) => /--sh-gap-(used|display|position):/.test(rule))
    .join('\n');
}

describe('size', () => {
  test('classes that take no child out of the flow add nothing', async () => {
    const inFlow = `<Box display={{ base: 'flex', tablet: 'grid', '@large': 'block', hover: 'inline', own1: 'flex' }}
      position={{ base: 'relative', wide: 'sticky', own0: 'static' }} />`;
    const plain = await gapRules(appWith('<Box />'));
    expect(plain).toContain('.sh-gap2>*');
    expect(await gapRules(appWith(inFlow), ownConditions(2))).toBe(plain);
  });

  test('further values that put a child back add nothing', async () => {
    const shownAs = (...values) =>
      appWith(
        values.map((value) => `<Box display={{ base: 'none', tablet: '${value}', open: '${value}' }} />`).join(''),
      );
    const one = await gapRules(shownAs('block'));
    expect(one).toContain('sh-t_display-');
    expect(await gapRules(shownAs('block', 'flex', 'grid', 'inline', 'inline-flex', 'contents'))).toBe(one);
  });

  test.each([
    { prune: true, own: 0, bytes: 170_000, gzip: 3400 },
    { prune: true, own: 10, bytes: 380_000, gzip: 6700 },
    { prune: 'tight', own: 10, bytes: 1400, gzip: 400 },
  ])('unknown values take $bytes bytes at most, with prune: $prune and own conditions: $own', async (budget) => {
    const rules = await gapRules(unknownValues, ownConditions(budget.own), { prune: budget.prune });
    expect(rules).toContain('.sh-display-none');
    expect(rules.length).toBeLessThanOrEqual(budget.bytes);
    expect(gzipSync(rules).length).toBeLessThanOrEqual(budget.gzip);
  });
});

describe('gaps', () => {
  const attributes = { open: 'aria-expanded', disabled: 'aria-disabled', own0: 'data-own0', own2: 'data-own2' };
  const common = ['base', 'tablet', 'desktop', 'wide', ...Object.keys(attributes)];

  const under = (conditions, ...values) =>
    fc.dictionary(fc.constantFrom(...conditions), fc.constantFrom(...values), { maxKeys: 4 });
  const display = (conditions) => under(conditions, 'none', 'block');
  const position = (conditions) => under(conditions, 'absolute', 'relative');
  const states = fc.dictionary(fc.constantFrom(...Object.values(attributes)), fc.constant('true'));
  const child = (styles) =>
    fc
      .tuple(fc.record(styles), states, fc.constantFrom(false, false, false, true))
      .map(([given, state, hidden]) => ({ ...given, ...state, hidden }));

  /** The children whose margin differs from what `gap` would give them, at several sizes of the window. */
  async function faultsIn(lists, media, heights) {
    const samples = fc.sample(lists, { seed: 5, numRuns: 300 });
    const stacks = samples.map((children, index) => (
      <Box key={index} containerType="inline-size" style={{ width: [200, 400, 600, 900][index % 4] }}>
        <Stack spacing={['small']} data-children={JSON.stringify(children)}>
          {children.map((props, key) => (
            <Box key={key} {...props} />
          ))}
          <Box />
        </Stack>
      </Box>
    ));
    const { page } = await newPage();
    const css = await stylesheetFor(unknownValues, { conditions: ownConditions(3) });
    await page.emulateMedia({ media });
    await page.setContent(`<!doctype html><style>${css}</style>${renderToStaticMarkup(stacks)}`);

    const findFaults = (nodes) =>
      nodes.flatMap((stack) => {
        const styles = [...stack.children].map((node) => getComputedStyle(node));
        const inFlow = styles.map((style) => style.display !== 'none' && style.position !== 'absolute');
        return styles.flatMap((style, index) => {
          const hasGap = style.marginTop === '8px';
          if (hasGap === (inFlow[index] && inFlow.indexOf(true) < index)) return [];
          const fault = hasGap ? (inFlow[index] ? 'gap at the start' : 'gap out of the flow') : 'missing gap';
          return { fault, index, window: [innerWidth, innerHeight], children: stack.dataset.children };
        });
      });
    const faults = [];
    for (const width of [400, 800, 1100, 1400]) {
      for (const height of heights) {
        await page.setViewportSize({ width, height });
        faults.push(...(await page.$$eval('.sh-gap2', findFaults)));
      }
    }
    return faults;
  }

  // Where two kinds of query hold at once, only the later decides. `own1` holds from a height of 200px.
  test.each([
    ['screen', ['@small', '@medium', '@large'], [100]],
    ['screen', ['own1'], [100, 400]],
    ['print', ['print'], [100]],
  ])('on %s, they are exact for any children under breakpoints, states and %j', async (media, queries, heights) => {
    const conditions = [...common, ...queries];
    const children = fc.array(child({ display: display(conditions), position: position(conditions) }), {
      maxLength: 4,
    });
    expect((await faultsIn(children, media, heights)).slice(0, 3)).toEqual([]);
  });
});
