// Resets come before every recipe, so that one component's reset never undoes another's styles. Selectors are lists and
// not `:is()`: a browser indexes each by its class, and tries no other on an element.
import { globalStyle } from '@vanilla-extract/css';
import { vars } from '../../tokens/vars.js';
import { noBorder } from '../shared/styles/no-border.js';

const parents = ['Stack', 'Inline', 'Flex', 'Grid', 'Columns'];
const layouts = [...parents, 'Column', 'Container', 'Bleed'];
const blocks = [...layouts, 'Card', 'Text', 'Heading', 'Button', 'Badge', 'Divider'];
const each = (names: string[], rest = ''): string => names.map((name) => `.sh-${name}${rest}`).join(',');
const ours = ':where([class^=sh-],[class*=" sh-"])';

globalStyle(each(blocks), { boxSizing: 'border-box', margin: 0 });
globalStyle(each([...layouts, 'Card'], ':where(ul,ol,menu,fieldset)'), {
  padding: 0,
  ...noBorder,
  minWidth: 0,
  listStyle: 'none',
});
// Components that have `noBorder` lose the browser's border colour too, in a rule that any other overrides.
const borderless = [
  each([...layouts, 'Card'], ':where(fieldset)'),
  each(['Link'], ':where(button)'),
  each([
    'Checkbox',
    'Radio',
    'Switch',
    'Slider',
    'Progress',
    'Avatar',
    'Tab',
    'MenuItem',
    'ComboboxItem',
    'SelectItem',
  ]),
];
globalStyle(`:where(${borderless.join(',')})`, { borderColor: 'currentColor' });
globalStyle(each(parents, '>:where(:not(dialog,[popover]))'), { margin: 0 });
// A modal dialog or a popover is centred by its margins.
globalStyle(each(blocks, ':where(dialog,[popover])'), { margin: 'auto' });

// Here and not in its recipe, so that a Heading or a Text on the same node keeps its own font.
globalStyle(each(['Card']), { fontFamily: vars.fontFamily.body });

// The one rule that is more specific than a style prop: a `display` must not reveal what the browser hides.
const hidden = [
  '[hidden]:not([hidden=until-found])',
  'dialog:not([open],[popover])',
  '[popover]:not(:popover-open,[open])',
];
globalStyle(hidden.map((selector) => selector + ours).join(','), { display: 'none' });
