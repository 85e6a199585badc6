import { globalKeyframes } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { spinnerLook, turn } from '../shared/styles/spinner-look.js';

const square = (side: string): { width: string; height: string } => ({ width: side, height: side });

export const spinner = recipe(
  {
    base: {
      ...spinnerLook('sh-Spinner-turn'),
      display: 'inline-block',
      flexShrink: 0,
      margin: 0,
      verticalAlign: 'middle',
    },
    variants: {
      size: { small: square('1em'), medium: square('1.25em'), large: { ...square('2em'), borderWidth: '.1875em' } },
    },
  },
  'Spinner',
).classNames;

globalKeyframes('sh-Spinner-turn', turn);
