import { globalKeyframes, globalStyle } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { typeSize } from '../../components/recipe-parts.js';
import { vars } from '../../tokens/vars.js';
import { definePanelFlow, panelDismiss, panelHeading, panelText } from '../panel-looks.js';
import { defineUnsquashed, motionAllowed, ownText, selectable } from '../popup-looks.js';
import { line, outlinedControl, part } from '../widget-looks.js';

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
      ...part,
      ...typeSize('medium'),
      ...ownText,
      ...selectable,
      position: 'fixed',
      inset: 0,
      margin: 'auto',
      // The margin is in the width, so that a `maxWidth` of the user's keeps it on a narrow screen.
      width: `calc(100% - 2*${space.medium})`,
      maxWidth: vars.size.large,
      height: 'fit-content',
      maxHeight: `calc(100% - 2*${space.medium})`,
      padding: space.large,
      border: `${line} ${color.border}`,
      borderRadius: vars.radius.large,
      background: color.surface,
      color: color.text,
      boxShadow: vars.shadow.large,
      outline: 0,
      overflow: 'auto',
      overscrollBehavior: 'contain',
      selectors: {
        '&::backdrop': { background: 'rgb(0 0 0/.45)' },
        '&:where([data-undimmed])::backdrop': { background: 'none' },
      },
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

globalStyle('[data-shield]:has(+.sh-Dialog)::backdrop', { display: 'none' });

defineUnsquashed('.sh-Dialog');
definePanelFlow('Dialog', { Heading: space.small, Description: space.large });
