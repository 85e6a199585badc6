import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { fieldLook, fieldSizes } from '../shared/styles/field-look.js';

const { color, space } = vars;
const listBox = '[multiple],[size]:not([size="1"])';

export const select = recipe(
  {
    base: {
      ...fieldLook,
      flexShrink: 0,
      maxWidth: '100%',
      appearance: 'none',
      textOverflow: 'ellipsis',
      cursor: 'pointer',
      selectors: {
        ...fieldLook.selectors,
        // An option with no value is the placeholder.
        '&:where(:has(>[value=""]:checked))': { color: color.textMuted },
      },
      // These remove gradients, so the browser's own arrow comes back.
      '@media': {
        ...fieldLook['@media'],
        '(forced-colors:active),print': { appearance: 'auto', paddingInlineEnd: space.small },
      },
    },
    variants: { size: fieldSizes },
  },
  'Select',
).classNames;

globalStyle('.sh-Select', { paddingInlineEnd: '2rem' });
globalStyle(`.sh-Select:where(${listBox})`, { padding: space.xsmall, color: color.text });
globalStyle(`:where(.sh-Select) option:where(:enabled:not(.sh-Select:is(${listBox}) :checked))`, { color: color.text });

const inList = `:where(.sh-Select:is(${listBox}))`;
globalStyle(`${inList} option`, {
  paddingBlock: space.xsmall,
  paddingInline: space.small,
  borderRadius: vars.radius.small,
});
// The browser's highlight beats `background-color` and `color`, but not these. WebKit ignores both, and keeps its own pair.
globalStyle(`${inList} option:where(:checked)`, {
  '@media': {
    '(forced-colors:none)': {
      backgroundImage: `linear-gradient(${color.accent} 0 0)`,
      WebkitTextFillColor: color.onAccent,
    },
  },
});
globalStyle(`${inList} optgroup`, { color: color.textMuted, fontStyle: 'normal', fontWeight: vars.fontWeight.medium });

// A select has no pseudo-elements, so its arrow is two strokes of background. As gradients they follow the theme, and a
// Content-Security-Policy does not block them.
const stroke = (angle: string): string =>
  `linear-gradient(${angle},transparent 34%,${color.textMuted} 42% 58%,transparent 66%)`;
const atRight = 'right 17px center,right 12px center';
const atLeft = { vars: { '--sh-arrow': 'left 12px center,left 17px center' } };

// More specific than a style prop, since `background` would otherwise erase the arrow along with the colour.
globalStyle(`.sh-Select:not(${listBox})`, {
  '@media': {
    screen: {
      backgroundImage: `${stroke('45deg')},${stroke('135deg')}`,
      backgroundPosition: `var(--sh-arrow,${atRight})`,
      backgroundSize: '5px 5px',
      backgroundRepeat: 'no-repeat',
    },
  },
});

// A background has no logical position. Minifiers turn `:dir()` into a list of languages, so the attribute is read too.
globalStyle(':where([dir=rtl])', atLeft);
globalStyle(':where([dir=ltr])', { vars: { '--sh-arrow': atRight } });
globalStyle('.sh-Select:where([dir=auto],[dir=auto] *):where(:dir(rtl))', atLeft);
