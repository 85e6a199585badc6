// Build time only: the turning ring of Spinner, and of a loading Button.
import type { StyleRule } from '@vanilla-extract/css';
import { vars } from '../../../tokens/vars.js';

export const turn = { to: { transform: 'rotate(1turn)' } };

/** Each recipe defines `turn` under a name of its own, since pruning may keep one without the other. */
export function spinnerLook(keyframes: string): StyleRule {
  return {
    boxSizing: 'border-box',
    width: '1.25em',
    height: '1.25em',
    border: 'max(2px,.125em) solid',
    borderRadius: '50%',
    // A mask and not a transparent side, which forced colours would fill in.
    maskImage: 'conic-gradient(#000 30%,#0004 0)',
    animation: `${keyframes} calc(${vars.duration.slow}*2) linear infinite`,
    // It is the only sign of progress, so it slows down and does not stop.
    '@media': { '(prefers-reduced-motion:reduce)': { animationDuration: `calc(${vars.duration.slow}*6)` } },
  };
}
