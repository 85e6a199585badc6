import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { toneText } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { fieldLook } from '../../components/shared/styles/field-look.js';
import { focusRing } from '../../components/shared/styles/recipe-parts.js';
import { control, line, part, separator } from '../shared/styles/widget-looks.js';

const { color, space } = vars;
const row = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: space.xsmall } as const;
const height = `calc(${vars.size.control} - .25rem)`;

export const toolbar = recipe(
  {
    base: {
      ...part,
      ...row,
      padding: space.xsmall,
      border: `${line} ${color.border}`,
      borderRadius: vars.radius.large,
      background: color.surface,
      selectors: {
        '&:where([aria-orientation=vertical],:has(>.sh-ToolbarRow))': {
          flexDirection: 'column',
          alignItems: 'stretch',
          width: 'fit-content',
        },
        '&:where(:focus-visible)': focusRing,
        // With virtual focus, the ring is on the active item.
        '&:where([aria-activedescendant])': { outline: 0 },
      },
    },
  },
  'Toolbar',
).classNames;

export const toolbarRow = recipe({ base: row }, 'ToolbarRow').classNames;

export const toolbarItem = recipe(
  {
    base: {
      ...control,
      minWidth: height,
      minHeight: height,
      paddingInline: space.small,
      border: `${line} transparent`,
      background: 'none',
      selectors: {
        ...control.selectors,
        '&:where([aria-expanded=true])': { background: color.surfaceMuted },
        '&:where([aria-pressed=true],[aria-checked=true])': {
          background: color.accentSubtle,
          color: toneText('accent'),
          '@media': { '(forced-colors:active)': { borderColor: 'Highlight' } },
        },
      },
    },
  },
  'ToolbarItem',
).classNames;

export const toolbarInput = recipe(
  { base: { ...fieldLook, width: 'auto', maxWidth: '100%', minHeight: height } },
  'ToolbarInput',
).classNames;

// On its own a combobox fills its line.
globalStyle(':where(.sh-Toolbar,.sh-ToolbarRow)>.sh-Combobox', { width: 'auto', maxWidth: '100%', minHeight: height });

export const toolbarSeparator = recipe(
  {
    base: {
      ...separator,
      alignSelf: 'stretch',
      selectors: {
        '&:where([aria-orientation=vertical])': {
          borderTopWidth: 0,
          borderLeft: separator.borderTop,
          marginInline: space.xxsmall,
        },
      },
    },
  },
  'ToolbarSeparator',
).classNames;
