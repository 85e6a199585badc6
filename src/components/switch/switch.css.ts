import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { choiceLook, isOn } from '../shared/styles/choice-look.js';
import { transition } from '../shared/styles/recipe-parts.js';

const pill = { borderRadius: vars.radius.full };

// In percentages of the element, which is 40 by 24, so that `width` and `height` scale the whole.
const track = { inset: '8.33% 5%', ...pill };
const thumb = {
  top: '20.83%',
  insetInlineStart: '12.5%',
  width: '35%',
  height: '58.34%',
  ...pill,
  ...transition('inset-inline-start', 'background-color'),
};

export const switchRecipe = recipe(
  { base: { ...choiceLook(isOn, track, thumb), width: '2.5rem', ...pill } },
  'Switch',
).classNames;

globalStyle('.sh-Switch:where(:focus-visible)', { outlineOffset: 0 });
globalStyle(`.sh-Switch:where(${isOn})::after`, { insetInlineStart: '52.5%' });
