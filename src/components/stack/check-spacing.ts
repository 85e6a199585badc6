// Development only. An array's gaps are margins, and this warns where those cannot do what `gap` does.
import type { AnyElement } from '../../slot/children.js';
import { definitionOf } from '../../slot/definition.js';
import { propsOf } from '../../slot/target.js';
import { byCondition } from '../../sprinkles/class-names.js';
import { warnOnce } from '../../sprinkles/development/warn.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { checkAfterRender } from './check-after-render.js';

const faults = {
  wrap: 'A spacing array cannot space lines that wrap. Give one spacing, or use Inline.',
  order: 'A spacing array follows the order of the markup, which "order" changes. Give one spacing, or move the child.',
  contents: 'A child with display: contents has no box to take a gap from a spacing array. Give one spacing.',
  margin:
    'A margin from your own CSS replaces the gap that a spacing array gives a child. Give one spacing, or remove the margin.',
  hidden:
    'A spacing array cannot see that your own CSS hides its first child, and leaves a gap. Use "hidden" or the display prop.',
  direction:
    'A spacing array put a gap on the wrong side of a child, since a stylesheet sets a direction or a writing mode. Use the "dir" attribute, or an inline style.',
};

const isEver = (value: unknown, test: (part: unknown) => boolean): boolean =>
  Object.values(byCondition(value)).some((part) => part && test(part));

export function checkChild(child: AnyElement): void {
  if (!definitionOf(child.type)) return;
  const props = propsOf(child);
  if (isEver(props.order, (order) => order !== '0')) warnOnce(faults.order);
  if (isEver(props.display, (display) => display === 'contents')) warnOnce(faults.contents);
}

function toPixels(length: string): number {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return /^[\d.]+(px|rem)$/.test(length) ? parseFloat(length) * (length.endsWith('rem') ? rem : 1) : NaN;
}

const sides = ['marginTop', 'marginRight', 'marginBottom', 'marginLeft'] as const;

/** The physical margin that lies before a child, in the parent's direction and writing mode. */
function marginBefore({ flexDirection, direction, writingMode }: CSSStyleDeclaration): (typeof sides)[number] {
  const isHorizontal = writingMode === 'horizontal-tb';
  const blockStart = isHorizontal ? 0 : writingMode.endsWith('rl') ? 1 : 3;
  const inlineStart = (isHorizontal ? 3 : 0) + (direction === 'rtl' ? 2 : 0);
  const start = flexDirection.startsWith('row') ? inlineStart : blockStart;
  return sides[(start + (flexDirection.endsWith('reverse') ? 2 : 0)) % sides.length]!;
}

const gapOf = (style: CSSStyleDeclaration): number => toPixels(style.getPropertyValue('--sh-gap-used').trim());

/** Warns if a child lacks its gap, though none of its own props sets a margin. */
function checkMargins(child: Element, style: CSSStyleDeclaration, flow: CSSStyleDeclaration): void {
  if (/sh-(\w_)?margin|sh-Bleed|sh-Container/.test(child.getAttribute('class') ?? '') || parseFloat(flow.columnGap))
    return;
  const gap = gapOf(style);
  const isGap = (side: (typeof sides)[number]): boolean => Math.abs(parseFloat(style[side]) - gap) <= 0.5;
  if (gap > 0 && !isGap(marginBefore(flow))) warnOnce(sides.some(isGap) ? faults.direction : faults.margin);
}

const seen = new WeakSet<Element>();

function checkElement(parent: Element): void {
  const unseen = Array.from(parent.children).filter((child) => !seen.has(child));
  if (!unseen.length || !parent.checkVisibility()) return;
  const flow = getComputedStyle(parent);
  if (flow.flexWrap !== 'nowrap') warnOnce(faults.wrap);

  const first = Array.from(parent.children).find((child) => child.getClientRects().length);
  for (const child of unseen) {
    seen.add(child);
    const style = getComputedStyle(child);
    if (style.display === 'none' || /absolute|fixed/.test(style.position)) continue;
    if (style.order !== '0') warnOnce(faults.order);
    if (style.display === 'contents') warnOnce(faults.contents);
    else if (child === first && gapOf(style) > 0) warnOnce(faults.hidden);
    else checkMargins(child, style, flow);
  }
}

const checkPage = (): void => document.querySelectorAll('.sh-gap2').forEach(checkElement);

export function checkSpacing(props: AnyProps): void {
  if (isEver(props.flexWrap, (wrap) => wrap !== 'nowrap')) warnOnce(faults.wrap);
  checkAfterRender(checkPage);
}
