import { globalKeyframes, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { defineDirectionSign, directionSign } from '../../components/shared/styles/direction-look.js';
import { vars } from '../../tokens/vars.js';
import { defineDialogPanel, dialogPanel } from '../shared/styles/panel-looks.js';
import { motionAllowed } from '../shared/styles/popup-looks.js';

const { duration, easing } = vars;
const thin = vars.borderWidth.thin;

// Some of the page always shows beside it, to be tapped.
const most = 'calc(100% - 2.5rem)';

/** `from` is where it slides in from. */
function atSide(from: string, marginInline: string, borderInlineWidth: string): StyleRule {
  const size = { width: vars.size.medium, maxWidth: most, height: '100%', maxHeight: 'none' };
  return { vars: { '--sh-from': from }, ...size, marginBlock: 0, marginInline, borderBlockWidth: 0, borderInlineWidth };
}

function atTopOrBottom(from: string, marginBlock: string, borderBlockWidth: string): StyleRule {
  const size = { width: '100%', maxWidth: 'none', height: 'fit-content', maxHeight: most };
  return {
    vars: { '--sh-from': from },
    ...size,
    marginBlock,
    marginInline: 'auto',
    borderBlockWidth,
    borderInlineWidth: 0,
  };
}

const end = atSide(`calc(100%*${directionSign})`, 'auto 0', `${thin} 0`);

globalKeyframes('sh-Drawer-in', { from: { translate: 'var(--sh-from)' } });
globalKeyframes('sh-Drawer-out', { to: { translate: 'var(--sh-from)' } });

const entering = `calc(${duration.medium}*1.5) ${easing.enter}`;
const leaving = `${duration.medium} ${easing.exit} forwards`;

export const drawer = recipe(
  {
    base: {
      ...dialogPanel,
      ...end,
      '@media': {
        // The backdrop's keyframes are Dialog's, whose rules come with every Drawer.
        [motionAllowed]: {
          selectors: {
            '&:where([data-open])': { animation: `sh-Drawer-in ${entering}` },
            '&:where([data-open])::backdrop': { animation: `sh-dialog-in ${entering}` },
            '&:where(:not([data-open]))': { animation: `sh-Drawer-out ${leaving}` },
            '&:where(:not([data-open]))::backdrop': { animation: `sh-dialog-out ${leaving}` },
          },
        },
      },
    },
    variants: {
      side: {
        end,
        start: atSide(`calc(-100%*${directionSign})`, '0 auto', `0 ${thin}`),
        top: atTopOrBottom('0 -100%', '0 auto', `0 ${thin}`),
        bottom: atTopOrBottom('0 100%', 'auto 0', `${thin} 0`),
      },
    },
  },
  'Drawer',
).classNames;

defineDialogPanel('Drawer');
defineDirectionSign('.sh-Drawer');
