/*
 * Chooses between a logical and a physical margin for a gap. The gap before a child must follow the parent's direction,
 * but a logical margin follows the child's: in a right-to-left row, a left-to-right `code` child would get its gap on
 * the wrong side. So a margin is logical only where the two are sure to agree, and is otherwise physical, by the
 * parent's `dir`. No selector can see what a stylesheet sets, so a child with a class of the app's counts as one that
 * may differ.
 */

const inlineFlows = ['direction:rtl', 'direction: rtl', 'direction:ltr', 'direction: ltr', 'writing-mode'];
const hasInlineFlow = `[style]:is(${inlineFlows.map((text) => `[style*="${text}"]`).join(',')})`;

/** A parent whose `dir` does not count, since an inline style on it or above it overrides the direction. */
export const inInlineFlow = `:where(${hasInlineFlow},${hasInlineFlow} *)`;

const startsWithOwnClass = '[class]:not([class^=sh-],svg)';

// The `*|` has Lightning CSS keep the quotes. Otherwise it writes an escaped space, on which the minifier of Next.js fails.
const hasSeveralClasses = '[*|class*=" "]';

/** A later class is the app's own if it differs from `sh-` at its first, second or third character. */
const hasLaterOwnClass = ['', 's', 'sh'].flatMap((start) =>
  'abcdefghijklmnopqrstuvwxyz_['
    .split('')
    .filter((next) => !'sh-'.startsWith(start + next))
    .map((next) => `[class*=" ${start}${next}"i]`),
);

/** A child that the app's own CSS can single out by a class. */
export const withOwnClass: readonly string[] = [
  startsWithOwnClass,
  `${hasSeveralClasses}:is(${hasLaterOwnClass.join(',')})`,
];

// Right-to-left pages often set these tags back to left-to-right.
const oftenLeftToRight = ':dir(rtl):is(code,kbd,pre,samp,input)';

/** A child that has its parent's direction and writing mode. */
export const sharesFlow = `:where(:not(${[
  '[dir],bdi,[type=tel]',
  hasInlineFlow,
  oftenLeftToRight,
  ...withOwnClass,
].join(',')}))`;

/** A child that has its parent's writing mode. It passes fewer children, but is quick enough for every plain column. */
export const sharesWritingMode = `:where(:not([style],${hasSeveralClasses},${startsWithOwnClass}))`;
