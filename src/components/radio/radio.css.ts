import { globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { choiceLook, isOn } from '../shared/styles/choice-look.js';

const round = { borderRadius: '50%' };

export const radio = recipe(
  { base: { ...choiceLook(isOn, { inset: '12.5%', ...round }, { inset: '33.34%', opacity: 0, ...round }), ...round } },
  'Radio',
).classNames;

globalStyle(`.sh-Radio:where(${isOn})::after`, { opacity: 1 });
