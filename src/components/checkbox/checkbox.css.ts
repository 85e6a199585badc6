import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { choiceLook, isOn } from '../shared/styles/choice-look.js';

const isMixed = ':indeterminate,[aria-checked=mixed]';
const tick = 'polygon(4% 54%,17% 41%,38% 62%,83% 14%,97% 27%,38% 89%)';

export const checkbox = recipe(
  {
    base: {
      ...choiceLook(
        `${isOn},${isMixed}`,
        { inset: '12.5%', borderRadius: vars.radius.small },
        { inset: '25%', clipPath: tick, opacity: 0 },
      ),
      borderRadius: `calc(${vars.radius.small} + 3px)`,
    },
  },
  'Checkbox',
).classNames;

globalStyle(`.sh-Checkbox:where(${isOn})::after`, { opacity: 1 });
globalStyle(`.sh-Checkbox:where(${isMixed})::after`, { opacity: 1, clipPath: 'inset(41.67% 8.33%)' });
