import { recipe } from '@vanilla-extract/recipes';

export const stack = recipe({ base: { display: 'flex', flexDirection: 'column' } }, 'Stack').classNames;
