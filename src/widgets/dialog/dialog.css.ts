import { globalKeyframes } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { typeSize } from '../../components/shared/styles/recipe-parts.js';
import { vars } from '../../tokens/vars.js';
import { defineDialogPanel, dialogPanel, panelDismiss, panelHeading, panelText } from '../shared/styles/panel-looks.js';
import { motionAllowed } from '../shared/styles/popup-looks.js';
import { outlinedControl } from '../shared/styles/widget-looks.js';

const { color, space, duration, easing } = vars;

globalKeyframes('sh-dialog-rise', { from: { opacity: 0, translate: `0 ${space.small}` } });
globalKeyframes('sh-dialog-in', { from: { opacity: 0 } });
globalKeyframes('sh-dialog-out', { to: { opacity: 0 } });

const entering = `${duration.medium} ${easing.enter}`;
// Ariakit waits for the animation before it unmounts.
const leaving = { animation: `sh-dialog-out ${duration.fast} ${easing.exit} forwards` };

export const dialogDisclosure = recipe({ base: outlinedControl }, 'DialogDisclosure').classNames;

export const dialog = recipe(
  {
    base: {
      ...dialogPanel,
      margin: 'auto',
      // The margin is in the width, so that a `maxWidth` of the user's keeps it on a narrow screen.
      width: `calc(100% - 2*${space.medium})`,
      maxWidth: vars.size.large,
      height: 'fit-content',
      maxHeight: `calc(100% - 2*${space.medium})`,
      borderRadius: vars.radius.large,
      '@media': {
        [motionAllowed]: {
          selectors: {
            '&:where([data-open])': { animation: `sh-dialog-rise ${entering}` },
            '&:where([data-open])::backdrop': { animation: `sh-dialog-in ${entering}` },
            '&:where(:not([data-open]))': leaving,
            '&:where(:not([data-open]))::backdrop': leaving,
          },
        },
      },
    },
  },
  'Dialog',
).classNames;

export const dialogHeading = recipe({ base: panelHeading('large') }, 'DialogHeading').classNames;

export const dialogDescription = recipe(
  { base: panelText({ ...typeSize('small'), color: color.textMuted }) },
  'DialogDescription',
).classNames;

export const dialogDismiss = recipe({ base: panelDismiss(space.medium) }, 'DialogDismiss').classNames;

defineDialogPanel('Dialog');
