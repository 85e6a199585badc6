// Resets stand before every recipe, so that one component's reset never undoes another's look.
import { globalStyle } from '@vanilla-extract/css';

const layouts = ['Stack', 'Inline', 'Flex', 'Grid', 'Columns', 'Column', 'Container', 'Bleed'];
const blocks = [...layouts, 'Card', 'Text', 'Heading', 'Button', 'Badge', 'Divider'];
const anyOf = (names: string[]): string => `:is(${names.map((name) => `.sh-${name}`).join(',')})`;

globalStyle(anyOf(blocks), { boxSizing: 'border-box', margin: 0 });
globalStyle(`${anyOf([...layouts, 'Card'])}:where(ul,ol,menu,fieldset)`, {
  padding: 0,
  border: 0,
  minWidth: 0,
  listStyle: 'none',
});
globalStyle(`${anyOf(['Stack', 'Inline', 'Flex', 'Grid', 'Columns'])}>*`, { margin: 0 });
// A modal dialog or a popover is centred by the margins just cleared.
globalStyle(`${anyOf(layouts)}>:where(dialog,[popover]),${anyOf(blocks)}:where(dialog,[popover])`, { margin: 'auto' });

const sides = ['', 'Top', 'Right', 'Bottom', 'Left', 'InlineStart', 'InlineEnd'];
const ours = ':where([class^=sh-],[class*=" sh-"])';
const withClass = (parts: string[]): string => parts.map((part) => `[class*=${part}-]`).join(',');

// A border's width alone draws it in the border colour, and its style alone draws nothing.
globalStyle(`${ours}:where(${withClass(sides.map((side) => `border${side}Width`))})`, {
  borderColor: 'var(--sheer-color-border)',
});
globalStyle(`:where(${withClass(['sh-borderStyle'])})`, { borderWidth: 0 });

// The one rule that outweighs a style prop: a `display` must not reveal what the browser hides.
globalStyle(
  `${ours}:is([hidden]:not([hidden=until-found]),dialog:not([open],[popover]),[popover]:not(:popover-open,[open]))`,
  { display: 'none' },
);
