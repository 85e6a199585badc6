import { globalKeyframes, globalStyle, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { noBorder } from '../../components/shared/styles/no-border.js';
import { controlHeight, focusRing, states, tone, toneVariants } from '../../components/shared/styles/recipe-parts.js';
import { spinnerLook, turn } from '../../components/shared/styles/spinner-look.js';
import { toneVariables } from '../../tokens/tones.js';
import { vars } from '../../tokens/vars.js';
import { crossStroke } from '../shared/styles/panel-looks.js';
import { motionAllowed, ownText } from '../shared/styles/popup-looks.js';
import { line, outlinedControl, part } from '../shared/styles/widget-looks.js';

const { color, space, duration, easing } = vars;

/** Its `auto` margins push it to its place. The newest toast is nearest to the edge. */
function at(edge: 'top' | 'bottom', marginInline: string): StyleRule {
  const isTop = edge === 'top';
  return {
    vars: { '--sh-from': isTop ? '0 -1rem' : '0 1rem' },
    flexDirection: isTop ? 'column-reverse' : 'column',
    marginBlock: isTop ? '0 auto' : 'auto 0',
    marginInline,
  };
}

const bottomEnd = at('bottom', 'auto 0');

export const toaster = recipe(
  {
    base: {
      ...part,
      ...ownText,
      position: 'fixed',
      inset: space.medium,
      zIndex: vars.zIndex.popover,
      display: 'flex',
      gap: space.small,
      width: `calc(100% - 2*${space.medium})`,
      maxWidth: vars.size.medium,
      height: 'fit-content',
      padding: 0,
      ...noBorder,
      background: 'none',
      overflow: 'visible',
      ...bottomEnd,
      selectors: { '&::backdrop': { display: 'none' } },
    },
    variants: {
      placement: {
        'bottom-end': bottomEnd,
        bottom: at('bottom', 'auto'),
        'bottom-start': at('bottom', '0 auto'),
        'top-end': at('top', 'auto 0'),
        top: at('top', 'auto'),
        'top-start': at('top', '0 auto'),
      },
    },
  },
  'Toaster',
).classNames;

const icon = { flex: 'none', width: '1.25em', height: '1.25em', marginInlineEnd: space.xxsmall } as const;

/**
 * Cuts rectangles out of the icon's disc, each given as `<position>/<size>`. A Content-Security-Policy could block an
 * image, but not this.
 */
function cutOut(...rectangles: string[]): StyleRule {
  const layers = [...rectangles, '0/100%'].map(
    (rectangle) => `linear-gradient(#000 0 0) ${rectangle} no-repeat exclude`,
  );
  return { mask: layers.join(',') };
}

const letterI = cutOut('50% 27%/11% 11%', '50% 66%/11% 32%');
const tick = { ...cutOut('61% 42%/11% 50%', '43% 67%/18% 11%'), rotate: '45deg' };

export const toastFrame = recipe(
  {
    base: {
      vars: toneVariables('neutral'),
      display: 'flex',
      alignItems: 'center',
      gap: space.small,
      boxSizing: 'border-box',
      paddingBlock: `calc(${space.small}*1.5)`,
      paddingInline: `${space.medium} ${space.small}`,
      border: `${line} ${color.border}`,
      borderRadius: vars.radius.large,
      background: color.surface,
      color: color.text,
      fontWeight: vars.fontWeight.medium,
      boxShadow: vars.shadow.large,
      selectors: {
        '&:where([data-tone])::before': {
          content: '""',
          ...icon,
          borderRadius: '50%',
          background: tone.text,
          ...letterI,
          '@media': { '(forced-colors:active)': { forcedColorAdjust: 'none', background: 'CanvasText' } },
        },
        // Upside down, the letter is an exclamation mark.
        '&:where([data-tone=caution],[data-tone=critical])::before': { rotate: '180deg' },
        '&:where([data-tone=positive])::before': tick,
        '&:where([data-loading])::before': { content: '""', ...icon, ...spinnerLook('sh-Toast-turn') },
        '&:where([data-state=leaving])': { opacity: 0, pointerEvents: 'none' },
      },
      '@media': {
        [motionAllowed]: {
          transition: `opacity ${duration.fast} ${easing.exit}`,
          selectors: {
            '&:where([data-state=entering])': { animation: `sh-Toast-in ${duration.medium} ${easing.enter}` },
          },
        },
      },
    },
    variants: { tone: toneVariants },
  },
  'Toast',
).classNames;

globalKeyframes('sh-Toast-in', { from: { opacity: 0, translate: 'var(--sh-from)' } });
globalKeyframes('sh-Toast-turn', turn);

// A long message scrolls, so that the buttons stay on the screen.
globalStyle(':where(.sh-Toast>div)', { flex: 1, minWidth: 0, maxHeight: '25vh', overflowY: 'auto' });
globalStyle('.sh-ToastDescription', { color: color.textMuted, fontWeight: vars.fontWeight.regular });

const { selectors: _, ...button } = outlinedControl;
const buttons = ':is(.sh-ToastAction,.sh-ToastDismiss)';
globalStyle(buttons, {
  ...button,
  flex: 'none',
  minHeight: controlHeight.small,
  paddingInline: `calc(${space.small}*1.25)`,
});
globalStyle('.sh-ToastDismiss', {
  width: controlHeight.small,
  position: 'relative',
  borderColor: 'transparent',
  background: 'none',
  color: color.textMuted,
});
globalStyle('.sh-ToastDismiss::before', { ...crossStroke, width: '.8rem', rotate: '45deg' });
globalStyle('.sh-ToastDismiss::after', { ...crossStroke, width: '.8rem', rotate: '-45deg' });
globalStyle(states.hover.replace('&', buttons), { background: color.surfaceMuted });
globalStyle(states.focus.replace('&', buttons), focusRing);
