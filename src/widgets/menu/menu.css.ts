import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { mix } from '../../components/recipe-parts.js';
import { control, line, option, popup, separator } from '../widget-looks.js';

const { color } = vars;

export const menuButton = recipe(
  {
    base: {
      ...control,
      minHeight: vars.size.control,
      paddingInline: vars.space.medium,
      border: `${line} ${mix(color.text, 28, color.surface)}`,
      background: color.surface,
    },
  },
  'MenuButton',
).classNames;

export const menu = recipe({ base: { ...popup, minWidth: '11rem' } }, 'Menu').classNames;

// After the button, so that the opener of a submenu looks like an item.
export const menuItem = recipe({ base: option }, 'MenuItem').classNames;

export const menuSeparator = recipe({ base: separator }, 'MenuSeparator').classNames;
