import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';

// No font size: on `<html>` it would change what a rem is.
export const theme = recipe(
  {
    base: {
      color: vars.color.text,
      background: vars.color.canvas,
      fontFamily: vars.fontFamily.body,
      lineHeight: vars.lineHeight.medium,
    },
  },
  'Theme',
).classNames;

globalStyle(':where(.sh-Theme)', { accentColor: vars.color.accent });
