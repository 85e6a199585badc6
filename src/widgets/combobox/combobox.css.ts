import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { fieldLook } from '../../components/shared/styles/field-look.js';
import { defineClearBackdrop, popup } from '../shared/styles/popup-looks.js';
import { defineOptionContent, groupLabel, list, option, part, tick } from '../shared/styles/widget-looks.js';

const { color, space, fontWeight } = vars;

export const comboboxLabel = recipe(
  { base: { ...part, display: 'block', color: color.text, fontWeight: fontWeight.medium } },
  'ComboboxLabel',
).classNames;

export const combobox = recipe(
  {
    base: {
      ...fieldLook,
      width: '100%',
      selectors: { ...fieldLook.selectors, '&:where(textarea)': { paddingBlock: space.xsmall } },
    },
  },
  'Combobox',
).classNames;

export const comboboxList = recipe({ base: list }, 'ComboboxList').classNames;

export const comboboxPopover = recipe(
  {
    base: {
      ...popup,
      minWidth: 'var(--popover-anchor-width)',
      maxWidth: `calc(var(--popover-available-width) - ${space.medium})`,
    },
  },
  'ComboboxPopover',
).classNames;

export const comboboxGroup = recipe({ base: {} }, 'ComboboxGroup').classNames;

export const comboboxRow = recipe(
  { base: { display: 'grid', gridTemplateColumns: 'repeat(var(--sh-columns,auto-fit),minmax(0,1fr))' } },
  'ComboboxRow',
).classNames;

export const comboboxItem = recipe(
  {
    base: {
      ...option,
      selectors: {
        '&:where(:hover)': { background: color.surfaceMuted },
        ...option.selectors,
        // With one value to choose, the selected option is the active one, which needs no second sign.
        ':where([aria-multiselectable=true]) &:where([aria-selected=true])::after': tick,
      },
    },
  },
  'ComboboxItem',
).classNames;

export const comboboxEmpty = recipe(
  { base: { ...part, padding: space.small, color: color.textMuted } },
  'ComboboxEmpty',
).classNames;

globalStyle('.sh-ComboboxGroup>:where([data-label])', groupLabel);

// A list with nothing to say draws no box. A list inside a popover draws no second one.
globalStyle(':is(.sh-ComboboxPopover,.sh-ComboboxList):where(:empty)', { display: 'none' });
globalStyle(':where(.sh-ComboboxPopover) .sh-ComboboxList', { padding: 0, borderWidth: 0 });

// Items tell the store of themselves a moment after they appear. Until then this hides the empty state.
globalStyle(':where(:is(.sh-ComboboxPopover,.sh-ComboboxList):has(.sh-ComboboxItem)) .sh-ComboboxEmpty', {
  display: 'none',
});

defineOptionContent('.sh-ComboboxItem');
defineClearBackdrop();
