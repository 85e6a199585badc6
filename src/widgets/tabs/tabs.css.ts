import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { noBorder } from '../../components/shared/styles/no-border.js';
import { disabledLook, focusRing, states, transition, typeSize } from '../../components/shared/styles/recipe-parts.js';
import { toneText } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';

const { color, space } = vars;
const box = { boxSizing: 'border-box', margin: 0 } as const;
const line = `${vars.borderWidth.thin} solid ${color.border}`;
const marker = `${vars.borderWidth.thick} solid ${toneText('accent')}`;

export const tabList = recipe(
  {
    base: {
      ...box,
      display: 'flex',
      flexShrink: 0,
      maxWidth: '100%',
      borderBottom: line,
      overflowX: 'auto',
      scrollbarWidth: 'thin',
      selectors: {
        '&:where([aria-orientation=vertical])': {
          flexDirection: 'column',
          borderBottomWidth: 0,
          borderInlineEnd: line,
        },
      },
    },
  },
  'TabList',
).classNames;

export const tab = recipe(
  {
    base: {
      ...box,
      position: 'relative',
      display: 'inline-flex',
      flexShrink: 0,
      alignItems: 'center',
      gap: space.small,
      minHeight: `calc(${vars.size.control} + .25rem)`,
      paddingBlock: 0,
      paddingInline: `calc(${space.small}*1.5)`,
      ...noBorder,
      borderRadius: vars.radius.small,
      background: 'none',
      color: color.textMuted,
      fontFamily: vars.fontFamily.body,
      fontWeight: vars.fontWeight.medium,
      ...typeSize('small'),
      textDecoration: 'none',
      whiteSpace: 'nowrap',
      cursor: 'pointer',
      ...transition('color'),
      selectors: {
        [states.hover]: { color: color.text },
        '&:where([aria-selected=true])': { color: color.text },
        // Inside, since the list scrolls and would cut it off.
        '&:where(:focus-visible,[data-focus-visible])': { ...focusRing, outlineOffset: -4 },
        [states.disabled]: disabledLook,
      },
    },
  },
  'Tab',
).classNames;

// A border, which forced colours keep.
const selected = '.sh-Tab:where([aria-selected=true])::before';
globalStyle(selected, { content: '""', position: 'absolute', inset: 0, borderBottom: marker });
globalStyle(`:where(.sh-TabList[aria-orientation=vertical]) ${selected}`, { borderBottom: 0, borderInlineEnd: marker });

export const tabPanel = recipe(
  { base: { ...box, minWidth: 0, selectors: { [states.focus]: focusRing } } },
  'TabPanel',
).classNames;
