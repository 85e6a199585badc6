import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';

export const visuallyHidden = recipe({ base: {}, variants: { focusable: { true: {} } } }, 'VisuallyHidden').classNames;

// Nothing is undone on focus, so whatever else styles the element shows as it is.
const hidden = '.sh-VisuallyHidden:where(:not(.sh-VisuallyHidden_focusable-true:focus-within))';

globalStyle(hidden, {
  position: 'absolute',
  width: 1,
  height: 1,
  minWidth: 0,
  minHeight: 0,
  margin: -1,
  padding: 0,
  borderWidth: 0,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
});

// A table is never smaller than its content. It keeps its role as a block.
globalStyle(`${hidden}:where(table)`, { display: 'block' });
