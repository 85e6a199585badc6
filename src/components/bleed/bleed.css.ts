import { recipe } from '@vanilla-extract/recipes';

// Resets the variables, so that a nested Bleed does not inherit an outer one's.
export const bleed = recipe(
  { base: { vars: { '--sh-bleed-block': '0px', '--sh-bleed-inline': '0px' } } },
  'Bleed',
).classNames;
