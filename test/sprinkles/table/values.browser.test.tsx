import { Box, Text } from 'sheer-ui';
import { expect, test } from 'vitest';
import { properties } from '../../../src/sprinkles/table/properties.js';
import { valuesOf } from '../../../src/sprinkles/table/property.js';
import { defaultTokens } from '../../../src/tokens/defaults.js';
import { css, emulateMedia, tokenColor } from '../../support/page.js';
import { render } from '../../support/render.js';

const styled = (props) =>
  render(
    <Box width="[300px]">
      <Box {...props} />
    </Box>,
  ).element.firstChild;

test.each([
  [{ padding: 'xsmallPlus' }, 'paddingTop', '6px'],
  [{ gap: 'smallPlus' }, 'rowGap', '12px'],
  [{ margin: '-mediumPlus' }, 'marginLeft', '-20px'],
  [{ position: 'relative', insetInline: { tablet: '-xlargePlus' } }, 'left', '-40px'],
  [{ width: '128' }, 'width', '128px'],
  [{ width: '1/3' }, 'width', '100px'],
  [{ flexBasis: '3/4' }, 'flexBasis', '75%'],
  [{ fontSize: 'mediumPlus' }, 'fontSize', '18px'],
  [{ transition: 'opacity' }, 'transitionDuration', '0.12s'],
  [{ transition: 'transform', transitionDuration: 'slow' }, 'transitionDuration', '0.4s'],
  [{ animation: 'fadeIn', animationDelay: 'fast' }, 'animationDelay', '0.12s'],
  [{ rotate: -90 }, 'rotate', '-90deg'],
  [{ scale: 0.95 }, 'scale', '0.95'],
  [{ outline: 'ring' }, 'outlineOffset', '2px'],
  [{ outlineWidth: 'thin' }, 'outlineStyle', 'solid'],
  [{ borderBlockWidth: 'thick' }, 'borderBottomWidth', '2px'],
  [{ containerName: '[side]' }, 'containerName', 'side'],
])('%j gives %s: %s', (props, key, expected) => {
  expect(css(styled(props), key)).toBe(expected);
});

test('every value in the table is one that this browser takes', () => {
  const resolve = (value) =>
    value.replace(/var\(--sheer-(\w+)-(\w+)\)/g, (_, scale, name) =>
      resolve(defaultTokens[scale][name].light ?? defaultTokens[scale][name]),
    );
  const refused = Object.entries(properties).flatMap(([name, row]) =>
    [...valuesOf(row, defaultTokens)].flatMap(([token, value]) =>
      Object.entries(row.css?.(value, undefined, defaultTokens) ?? { [name]: value })
        .filter(([, text]) => typeof text === 'string')
        .map(([key, text]) => [key.replace(/[A-Z]/g, '-$&').toLowerCase(), resolve(text)])
        .filter(
          ([key, text]) =>
            !CSS.supports(key, text) && !CSS.supports(`-webkit-${key}`, text) && !key.startsWith('-webkit-'),
        )
        .map(() => `${name} ${token}`),
    ),
  );
  // Firefox wraps prettily by itself, and has no keyword for it.
  expect(refused.filter((name) => name !== 'textWrap pretty')).toEqual([]);
});

test('the new font size comes with a line of 28px', () => {
  expect(render(<Text size="mediumPlus">a</Text>).element.offsetHeight).toBe(28);
});

test('animations run, and under reduced motion only the spinner does', async () => {
  const nodes = ['spin', 'pulse', 'fadeIn', '[sh-pulse 9s]'].map((animation) =>
    styled({ animation, animationDuration: '[60s]' }),
  );
  const fading = [{ transition: 'all' }, { transition: '[color 1s]' }, { transitionDuration: 'slow' }].map(styled);
  const running = () => nodes.map((node) => node.getAnimations().length);
  const durations = () => fading.map((node) => css(node, 'transitionDuration'));
  expect(running()).toEqual([1, 1, 1, 1]);
  expect(durations()).not.toContain('0s');
  await emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(running).toEqual([1, 0, 0, 0]);
  expect(durations()).toEqual(['0s', '0s', '0s']);
});

test.each([
  [{ transitionDuration: 'slow' }, { transition: 'colors' }, 'transitionDuration', () => '0.12s'],
  [{ transition: 'colors' }, { transitionDuration: 'slow' }, 'transitionDuration', () => '0.4s'],
  [{ animationDelay: 'slow' }, { animation: 'spin' }, 'animationDelay', () => '0s'],
  [{ outlineWidth: 'thin' }, { outline: { selected: 'ring' } }, 'outlineWidth', () => '2px'],
  [{ outlineWidth: 'thin' }, { outline: { invalid: 'ring' } }, 'outlineWidth', () => '1px'],
  [{ outlineStyle: 'dotted' }, { outline: { selected: '[3px dashed red]' } }, 'outlineStyle', () => 'dashed'],
  [{ outlineColor: 'critical' }, { outline: { selected: 'ring' } }, 'outlineColor', () => tokenColor('focus')],
  [{ borderTopColor: 'text' }, { borderColor: { selected: 'accent' } }, 'borderTopColor', () => tokenColor('accent')],
  [{ textDecorationStyle: 'wavy' }, { textDecoration: { tablet: 'underline' } }, 'textDecorationStyle', () => 'solid'],
  [{ scrollMarginTop: 'large' }, { scrollMargin: 'small' }, 'scrollMarginTop', () => '8px'],
  [
    { background: { selected: 'accent' } },
    { background: { tablet: 'text' } },
    'backgroundColor',
    () => tokenColor('accent'),
  ],
])('%j under %j gives the right %s', (weak, strong, key, expected) => {
  expect(css(styled({ ...weak, 'aria-selected': true, render: <Box {...strong} /> }), key)).toBe(expected());
});
