import { globalStyle, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';

/** Half of a square that stands on its corner, in the popup's own colours. It covers the popup's border where the two meet. */
function arrow(size: string): StyleRule {
  return {
    boxSizing: 'border-box',
    width: size,
    height: size,
    margin: 0,
    border: 'inherit',
    borderTopLeftRadius: 2,
    backgroundColor: 'inherit',
    clipPath: 'polygon(0 0,calc(100% + 1px) 0,0 calc(100% + 1px))',
    transform: 'rotate(var(--sh-turn,0deg)) translateY(calc(50% + .5px)) rotate(45deg)',
    pointerEvents: 'none',
    selectors: {
      '&:where([data-arrow=left])': { vars: { '--sh-turn': '90deg' } },
      '&:where([data-arrow=top])': { vars: { '--sh-turn': '180deg' } },
      '&:where([data-arrow=right])': { vars: { '--sh-turn': '270deg' } },
    },
  };
}

export const popoverArrow = recipe({ base: arrow('.75rem') }, 'PopoverArrow').classNames;

export const tooltipArrow = recipe({ base: arrow('.5rem') }, 'TooltipArrow').classNames;

// While a popup is translated, it holds its fixed children as it does the others, and would clip the arrow.
globalStyle('.sh-Popover:where(:has(>[data-arrow]))', { translate: 'none' });
