import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { typeSize } from '../../components/recipe-parts.js';
import { field, list, option, part, popup } from '../widget-looks.js';

const { color, space, fontWeight } = vars;
const note = { padding: space.small, color: color.textMuted };

export const comboboxLabel = recipe(
  { base: { ...part, display: 'block', color: color.text, fontWeight: fontWeight.medium } },
  'ComboboxLabel',
).classNames;

export const combobox = recipe(
  { base: { ...field, width: '100%', minHeight: vars.size.control } },
  'Combobox',
).classNames;

export const comboboxList = recipe({ base: list }, 'ComboboxList').classNames;

export const comboboxPopover = recipe(
  { base: { ...popup, minWidth: 'var(--popover-anchor-width)' } },
  'ComboboxPopover',
).classNames;

export const comboboxGroup = recipe({ base: {} }, 'ComboboxGroup').classNames;

export const comboboxRow = recipe(
  { base: { display: 'grid', gridTemplateColumns: 'repeat(var(--sh-columns,auto-fit),minmax(0,1fr))' } },
  'ComboboxRow',
).classNames;

export const comboboxItem = recipe(
  { base: { ...option, selectors: { '&:where(:hover)': { background: color.surfaceMuted }, ...option.selectors } } },
  'ComboboxItem',
).classNames;

export const comboboxEmpty = recipe({ base: { ...part, ...note } }, 'ComboboxEmpty').classNames;

globalStyle('.sh-ComboboxGroup>:where([data-label])', {
  ...note,
  paddingBottom: space.xsmall,
  ...typeSize('xsmall'),
  fontWeight: fontWeight.medium,
});

// A list with nothing to say draws no box. A list inside a popover draws no second one.
globalStyle(':is(.sh-ComboboxPopover,.sh-ComboboxList):where(:empty)', { display: 'none' });
globalStyle(':where(.sh-ComboboxPopover) .sh-ComboboxList', { padding: 0, border: 0 });

// Items tell the store of themselves a moment after they appear. Until then this hides the empty state.
globalStyle(':where([data-combobox-list]:has(.sh-ComboboxItem)) .sh-ComboboxEmpty', { display: 'none' });
