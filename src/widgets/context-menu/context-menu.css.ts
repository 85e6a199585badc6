import { recipe } from '@vanilla-extract/recipes';
import { focusRing, states } from '../../components/shared/styles/recipe-parts.js';

export const contextMenuTrigger = recipe(
  {
    base: {
      // On a touch screen, a long press would also select text or show the system's own menu.
      WebkitTouchCallout: 'none',
      '@media': { '(pointer:coarse)': { WebkitUserSelect: 'none', userSelect: 'none' } },
      selectors: { [states.focus]: focusRing },
    },
  },
  'ContextMenuTrigger',
).classNames;
