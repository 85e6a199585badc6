import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { onSolid } from '../../components/shared/styles/on-fill.js';
import { focusRing, typeSize } from '../../components/shared/styles/recipe-parts.js';
import { vars } from '../../tokens/vars.js';
import { defineClearBackdrop, motionAllowed, ownText } from '../shared/styles/popup-looks.js';
import { focused, line, part } from '../shared/styles/widget-looks.js';

const { color, space } = vars;

// Little of its own, since it is mostly composed with a control.
export const tooltipAnchor = recipe({ base: { selectors: { [focused]: focusRing } } }, 'TooltipAnchor').classNames;

// A block as wide as its line would have its tooltip far from its content.
globalStyle(':where(div.sh-TooltipAnchor:not([class*=" sh-"]))', { width: 'fit-content' });

export const tooltip = recipe(
  {
    base: {
      ...part,
      ...ownText,
      ...typeSize('xsmall'),
      zIndex: vars.zIndex.popover,
      maxWidth: `min(var(--popover-available-width,100vw),${vars.size.small})`,
      paddingBlock: space.xsmall,
      paddingInline: space.small,
      // Forced colours draw a transparent border, so the tooltip keeps an edge there.
      border: `${line} transparent`,
      borderRadius: vars.radius.medium,
      background: color.text,
      color: onSolid(color.surface),
      fontWeight: vars.fontWeight.medium,
      boxShadow: vars.shadow.small,
      outline: 0,
      '@media': {
        [motionAllowed]: {
          selectors: {
            // Ariakit marks a tooltip that takes the place of another, which then needs no fade.
            '&:where(:not([data-instant]))': { transition: `opacity ${vars.duration.fast} ${vars.easing.standard}` },
            '&:where(:not([data-enter]))': { opacity: 0 },
          },
        },
      },
    },
  },
  'Tooltip',
).classNames;

defineClearBackdrop();
