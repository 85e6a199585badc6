import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { fieldLook, fieldSizes } from '../shared/styles/field-look.js';
import { disabledLook, states } from '../shared/styles/recipe-parts.js';

const { color, space } = vars;
const { selectors: field, '@media': media, minHeight: _, ...frame } = fieldLook;

const textControls = 'input:not([type=checkbox],[type=radio],[type=range],[type=hidden],.sh-Button),textarea';
const controls = `${textControls},select,[role=combobox]`;
const whileControlIs = (state: string): string => `&:where(:has(>:is(${controls}):is(${state})))`;

export const inputGroup = recipe(
  {
    base: {
      ...frame,
      display: 'flex',
      alignItems: 'center',
      gap: space.small,
      width: '100%',
      paddingBlock: 0,
      color: color.textMuted,
      whiteSpace: 'nowrap',
      selectors: {
        [states.hover]: field[states.hover],
        [whileControlIs(':focus-visible,[data-focus-visible]')]: field['&:where(:focus-visible,[data-focus-visible])'],
        [whileControlIs('[readonly]')]: field['&:where([readonly])'],
        [whileControlIs(':user-invalid,[aria-invalid=true]')]: field[states.invalid],
        [`${whileControlIs(':disabled')}:where(:not(:has(>:is(${controls}):enabled)))`]: disabledLook,
      },
      '@media': media,
    },
  },
  'InputGroup',
).classNames;

const child = '.sh-InputGroup>';
const inset = fieldSizes.medium.paddingInline;

// The control covers the frame's border, so the group is as tall as the control would be alone.
globalStyle(`${child}:where(${controls})`, {
  marginBlock: `calc(-1*${vars.borderWidth.thin})`,
  marginInline: `calc(-1*${space.small})`,
  paddingInlineStart: space.small,
  border: 0,
  backgroundColor: 'transparent',
  boxShadow: 'none',
  outline: 0,
  opacity: 1,
});
globalStyle(`${child}:where(${textControls})`, { flex: 1, paddingInlineEnd: space.small });
globalStyle(`${child}:where(${controls}):where(:first-child)`, {
  marginInlineStart: `calc(-1*${inset})`,
  paddingInlineStart: inset,
});
// Of two controls, the ring alone would not tell which has the focus.
globalStyle(`${child}:where(select,button[role=combobox]):where(:focus-visible)`, { textDecoration: 'underline' });

globalStyle(`:where(${child}:is(svg,.sh-Button))`, { flexShrink: 0 });
globalStyle(`:where(${child}svg:not([width]))`, { width: '1.15em', height: '1.15em' });
globalStyle(`${child}:where(.sh-Button:first-child)`, { marginInlineStart: `calc(3px - ${inset})` });
globalStyle(`${child}:where(.sh-Button:last-child)`, { marginInlineEnd: `calc(3px - ${inset})` });
