import { recipe } from '@vanilla-extract/recipes';

// A parent with a spacing array sets these to the gap before this element.
export const bleed = recipe(
  { base: { vars: { '--sh-gap-above': '0px', '--sh-gap-start': '0px' } } },
  'Bleed',
).classNames;
