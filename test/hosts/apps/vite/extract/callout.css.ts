import { recipe } from '@vanilla-extract/recipes';
import { sprinkles, vars } from 'sheer-ui';

export const callout = recipe({
  base: [sprinkles({ padding: 'large', gap: { tablet: 'small' } }), { marginTop: vars.space.xlarge }],
  variants: { loud: { true: { fontWeight: vars.fontWeight.bold } } },
});
