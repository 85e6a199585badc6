import { style } from '@vanilla-extract/css';
import { createSprinkles, defineProperties } from '@vanilla-extract/sprinkles';
import { sprinkles, vars } from 'sheer-ui';

export const strip = style([sprinkles({ display: 'flex', overflowX: 'auto' }), { scrollSnapType: 'x mandatory' }]);

export const snap = createSprinkles(
  defineProperties({ properties: { scrollSnapAlign: ['start', 'center'], scrollPaddingInline: vars.space } }),
);
