import { recipe } from '@vanilla-extract/recipes';

// So that it reads no outer Bleed's.
export const bleed = recipe(
  { base: { vars: { '--sh-bleed-block': '0px', '--sh-bleed-inline': '0px' } } },
  'Bleed',
).classNames;
