import { engine, exceptIn } from '../../support/engine.js';
import { css } from '../../support/page.js';

export function needsRules() {
  if (engine !== 'chromium' && !CSS.supports('row-rule-style', 'solid')) exceptIn(engine, 'it has no row-rule');
}

/** Whether the browser draws a Stack's lines by itself. They can then be read only from pixels. */
export const isRuled = (stack) => [css(stack, 'rowRuleStyle'), css(stack, 'columnRuleStyle')].includes('solid');

function lineOf(child, pseudo) {
  const style = getComputedStyle(child, pseudo);
  const [top, left, width, height, across, down] = [
    'top',
    'left',
    'width',
    'height',
    'borderLeftWidth',
    'borderTopWidth',
  ].map((key) => parseFloat(style[key]) || 0);
  if (!style.getPropertyValue('--sh-line') || !(across || down)) return [];
  // One that is thicker than a line clips itself away.
  if (style.clipPath !== 'none' && (across ? width : height) > 1.01) return [];
  const stack = child.parentElement;
  const from = css(child, 'position') === 'static' ? stack : child;
  const [outer, inner] = [stack, from].map((node) => node.getBoundingClientRect());
  const [x, y] = [inner.x - outer.x + from.clientLeft, inner.y - outer.y + from.clientTop];
  return [[x + left, y + top, width + across, height + down]];
}

/** Each line that a child's pseudo-element draws, as [x, y, width, height] from the Stack's corner. */
export const linesOf = (stack) =>
  [...stack.children]
    .filter((child) => child.getClientRects().length)
    .flatMap((child) => [...lineOf(child, '::before'), ...lineOf(child, '::after')]);
