import { recipe } from '@vanilla-extract/recipes';

export const grid = recipe(
  {
    base: {
      display: 'grid',
      // WebKit would stretch the rows of a dialog or a popover, and so the box, to the viewport.
      selectors: { '&:where(dialog,[popover])': { alignContent: 'start' } },
    },
  },
  'Grid',
).classNames;
