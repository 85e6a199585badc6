import { Box, Theme, vars } from 'sheer-ui';
import { expect, test } from 'vitest';
import { css, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

test('a bare number is px for a length, ms for a duration, and itself elsewhere', () => {
  const tokens = {
    space: { medium: 20, small: '0' },
    radius: { medium: { light: '3', dark: 5 } },
    fontSize: { large: 30 },
    lineHeight: { large: 2 },
    opacity: { muted: 0.5 },
    duration: { fast: 50 },
  };
  const style = { marginTop: `calc(${vars.space.small} + 1px)`, transitionDuration: vars.duration.fast };
  render(
    <Theme tokens={tokens}>
      <Box id="box" padding="medium" borderRadius="medium" fontSize="large" opacity="muted" style={style} />
    </Theme>,
  );
  const keys = ['paddingTop', 'marginTop', 'borderTopLeftRadius', 'lineHeight', 'opacity', 'transitionDuration'];
  expect(keys.map((key) => css(byId('box'), key))).toEqual(['20px', '1px', '3px', '60px', '0.5', '0.05s']);
});

test.each([
  ['a token', { accent: vars.color.positive }, 'positive'],
  ['a token that is an alias itself', { accent: vars.color.positiveSubtle }, 'positiveSubtle'],
  ['another of its own', { accent: vars.color.caution, caution: vars.color.positive }, 'positive'],
  [
    'a token inside a function',
    { accent: `color-mix(in srgb, ${vars.color.positive} 12%, ${vars.color.surface})` },
    'positiveSubtle',
  ],
])('an alias to %s follows a mode further in', (_, color, target) => {
  render(
    <Theme id="outer" tokens={{ color }}>
      <Theme id="inner" mode="dark" />
    </Theme>,
  );
  const [outer, inner] = ['outer', 'inner'].map((id) => tokenColor('accent', byId(id)));
  expect([outer, inner]).toEqual(['outer', 'inner'].map((id) => tokenColor(target, byId(id))));
  expect(inner).not.toBe(outer);
});
