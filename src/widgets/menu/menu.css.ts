import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { defineClearBackdrop, popup } from '../shared/styles/popup-looks.js';
import {
  defineOptionContent,
  groupLabel,
  option,
  outlinedControl,
  part,
  separator,
  sign,
  tick,
} from '../shared/styles/widget-looks.js';

export const menuButton = recipe({ base: outlinedControl }, 'MenuButton').classNames;

export const menu = recipe({ base: { ...popup, minWidth: '11rem' } }, 'Menu').classNames;

const chevron = {
  ...sign,
  width: '.45em',
  height: '.45em',
  marginInlineEnd: vars.space.xsmall,
  border: 'solid',
  borderWidth: '1.5px 1.5px 0 0',
  rotate: '45deg',
} as const;

// After the button, so that the opener of a submenu looks like an item.
export const menuItem = recipe(
  {
    base: {
      ...option,
      selectors: {
        ...option.selectors,
        '&:where([aria-haspopup=menu])::after': chevron,
        '&:where([aria-haspopup=menu]:dir(rtl))::after': { rotate: '-135deg' },
        '&:where([role=menuitemcheckbox])::after': tick,
        '&:where([aria-checked=mixed])::after': { width: '.6em', height: 0, borderWidth: '0 0 2px', rotate: 'none' },
        '&:where([role=menuitemradio])::after': {
          ...sign,
          marginInlineEnd: '.2em',
          border: '.25em solid',
          borderRadius: '50%',
        },
        // It keeps its room, so that the menu keeps its width.
        '&:where([aria-checked=false])::after': { visibility: 'hidden' },
      },
    },
  },
  'MenuItem',
).classNames;

export const menuGroup = recipe({ base: {} }, 'MenuGroup').classNames;

export const menuGroupLabel = recipe({ base: { ...part, ...groupLabel } }, 'MenuGroupLabel').classNames;

export const menuSeparator = recipe({ base: separator }, 'MenuSeparator').classNames;

defineOptionContent('.sh-MenuItem');
defineClearBackdrop();
