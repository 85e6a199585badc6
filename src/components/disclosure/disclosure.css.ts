import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { focusRing, transition } from '../shared/styles/recipe-parts.js';

const { color, space } = vars;

export const disclosure = recipe(
  { base: { boxSizing: 'border-box', margin: 0, fontFamily: vars.fontFamily.body } },
  'Disclosure',
).classNames;

// These have less specificity than a class, so style props on the user's own summary win.
const summary = ':where(.sh-Disclosure)>summary';

globalStyle(summary, {
  position: 'relative',
  display: 'block',
  boxSizing: 'border-box',
  minHeight: '1.5rem',
  paddingBlock: space.xsmall,
  paddingInlineEnd: '1.75rem',
  borderRadius: vars.radius.small,
  fontWeight: vars.fontWeight.medium,
  overflowWrap: 'break-word',
  cursor: 'pointer',
});
globalStyle(`${summary}::-webkit-details-marker`, { display: 'none' });
globalStyle(`${summary}:where(:focus-visible)`, focusRing);

// Borders, which forced colours keep. It points down or up, and so needs no mirror.
globalStyle(`${summary}::after`, {
  content: '""',
  position: 'absolute',
  insetInlineEnd: '.375rem',
  top: '50%',
  boxSizing: 'border-box',
  width: '.5rem',
  height: '.5rem',
  border: `solid ${color.textMuted}`,
  borderWidth: '0 2px 2px 0',
  transform: 'translateY(-75%) rotate(45deg)',
  ...transition('transform'),
});
globalStyle(`${summary}:where(:hover)::after`, { borderColor: 'currentColor' });
globalStyle(':where(.sh-Disclosure[open])>summary', { marginBottom: space.xsmall });
globalStyle(':where(.sh-Disclosure[open])>summary::after', { transform: 'translateY(-25%) rotate(225deg)' });
