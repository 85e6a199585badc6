// How wide the gap before each child is. `--sh-gap-here` is its entry, whether or not it has a gap at all.
import { globalStyle } from '@vanilla-extract/css';
import { gapPositions } from '../../table/component-properties.js';
import { childOf, takesPosition } from './in-flow.js';

/** `:nth-child(… of …)` would be shorter, but WebKit counts from the first child each time, which is quadratic. */
export function defineEntries(): void {
  for (const position of gapPositions) {
    const before = Array.from({ length: position - 1 }, () => `${takesPosition}~`).join('');
    const parent = `.sh-gap${position}`;
    globalStyle(position > 2 ? `${childOf(parent)}:where(${before}*)` : `${parent}>*`, {
      vars: {
        '--sh-gap-here': `var(--sh-gap-${position})`,
        ...(position === 2 && { '--sh-gap-used': 'initial', '--sh-gap-even': '0px' }),
      },
    });
  }
}
