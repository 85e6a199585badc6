import { recipe } from '@vanilla-extract/recipes';

export const box = recipe({ base: { boxSizing: 'border-box' } }, 'Box').classNames;
