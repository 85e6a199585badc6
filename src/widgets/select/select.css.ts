import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { fieldLook, fieldSizes } from '../../components/shared/styles/field-look.js';
import { states } from '../../components/shared/styles/recipe-parts.js';
import { vars } from '../../tokens/vars.js';
import { defineClearBackdrop, popup } from '../shared/styles/popup-looks.js';
import { defineOptionContent, groupLabel, option, part, sign, tick } from '../shared/styles/widget-looks.js';

const { color, space } = vars;

export const selectButton = recipe(
  {
    base: {
      ...fieldLook,
      display: 'inline-flex',
      alignItems: 'center',
      gap: space.small,
      maxWidth: '100%',
      textAlign: 'start',
      whiteSpace: 'nowrap',
      overflow: 'hidden',
      cursor: 'pointer',
      selectors: {
        ...fieldLook.selectors,
        // The hidden control after it is the one that the browser validates.
        '&:where(:has(+[hidden]:user-invalid))': fieldLook.selectors[states.invalid],
        '&:where([data-placeholder])': { color: color.textMuted },
        '&::after': {
          ...sign,
          width: '.45rem',
          height: '.45rem',
          marginInlineEnd: 1,
          border: `solid ${color.textMuted}`,
          borderWidth: '0 1.5px 1.5px 0',
          translate: '0 -25%',
          rotate: '45deg',
        },
      },
    },
    variants: { size: fieldSizes },
  },
  'SelectButton',
).classNames;

export const selectPopover = recipe(
  {
    base: {
      ...popup,
      minWidth: 'var(--popover-anchor-width)',
      maxWidth: `max(var(--popover-anchor-width),var(--popover-available-width) - ${space.medium})`,
    },
  },
  'SelectPopover',
).classNames;

export const selectItem = recipe(
  {
    base: {
      ...option,
      selectors: {
        ...option.selectors,
        '&::after': tick,
        // It keeps its room, so that the list keeps its width.
        '&:where(:not([aria-selected=true]))::after': { visibility: 'hidden' },
      },
    },
  },
  'SelectItem',
).classNames;

export const selectGroup = recipe({ base: {} }, 'SelectGroup').classNames;

export const selectGroupLabel = recipe({ base: { ...part, ...groupLabel } }, 'SelectGroupLabel').classNames;

globalStyle(':where(.sh-SelectButton>:not(svg,img,.sh-Avatar))', { overflow: 'hidden', textOverflow: 'ellipsis' });
globalStyle(':where(:is(.sh-SelectButton,.sh-SelectItem)>svg)', { flexShrink: 0 });

defineOptionContent('.sh-SelectItem');
defineClearBackdrop();
