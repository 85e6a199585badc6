import { recipe } from '@vanilla-extract/recipes';

export const inline = recipe(
  { base: { display: 'flex', flexFlow: 'row wrap', alignItems: 'center' } },
  'Inline',
).classNames;
