// Turns the gap before a child into its margins.
import { globalStyle, type GlobalStyleRule } from '@vanilla-extract/css';
import type { TokenSet } from '../../../tokens/scales.js';
import type { Needs } from '../needs.js';
import { scopedStyle } from '../scope.js';
import { directionSections, type Direction } from './directions.js';
import { inInlineFlow, sharesFlow, sharesWritingMode } from './flow.js';

const sides = ['above', 'end', 'below', 'start'] as const;
type Side = (typeof sides)[number];

const gapSide: Record<Direction, Side> = {
  column: 'above',
  'column-reverse': 'below',
  row: 'start',
  'row-reverse': 'end',
};

/** The variable that is 1 if the gap is on that side of the child, and else 0. */
export const isOn = (side: Side): string => `--sh-gap-${side}`;

function switches(direction: Direction): GlobalStyleRule {
  return { vars: Object.fromEntries(sides.map((side) => [isOn(side), side === gapSide[direction] ? '1' : '0'])) };
}

/** Sets the variables of `isOn` on the children that need them. With no direction, Columns is a row and a Stack a column. */
export function gapSideSections(set: TokenSet, needs: Needs, parents: readonly string[]): (() => void)[] {
  const defaults = (): void => {
    // A plain column with an array needs none, but for a Bleed.
    const children = parents.map((parent) =>
      parent === '.sh-gap2' ? `${parent}:where(${hasDirection(needs)})>*` : `${parent}>*`,
    );
    globalStyle([...children, ':where(.sh-gap2)>.sh-Bleed'].join(','), switches('column'));
    globalStyle('.sh-Columns:where(.sh-gap2)>*', switches('row'));
  };
  // The rarest class stands outside `:where`, where a browser rules it out first.
  const directed = directionSections(needs, (parent, direction, condition) =>
    scopedStyle(set, condition, `${parent}:where(${parents.join(',')})>*`, switches(direction)),
  );
  return [defaults, ...directed];
}

/**
 * What a parent matches that may be other than a column. `[class*=…]` would be shorter, but on a parent it
 * makes Chromium restyle every subtree whose root changes any class.
 */
function hasDirection(needs: Needs): string {
  const classes = ['.sh-Columns'];
  for (const gather of directionSections(needs, (parent) => classes.push(parent))) gather();
  return classes.join(',');
}

// A modal dialog or a popover is centred by its own margins.
const placed = ':not(dialog,[popover])';

/** `children` gives a selector for the children of a parent that also matches its argument. flow.ts has the reasons. */
function defineMargins(children: (parent: string) => string, margin: (side: Side) => string): void {
  const [above, end, below, start] = sides.map(margin);
  globalStyle(children(''), { margin: `${above} ${end} ${below} ${start}` });
  globalStyle(children(':where(:dir(rtl))'), { marginLeft: end!, marginRight: start! });
  // The parent is ruled out first, before the long test of the child.
  globalStyle(`${children(inInlineFlow)},:is(${children('')})${sharesFlow}`, {
    marginBlock: `${above} ${below}`,
    marginInline: `${start} ${end}`,
  });
}

const isAcross = (side: Side): boolean => side === 'start' || side === 'end';

/** In a row, a part of each gap may be the parent's real `gap`. The first child has none of either. */
function gapAt(side: Side): string {
  return `var(${isOn(side)})*${isAcross(side) ? '(var(--sh-gap-used,var(--sh-gap-even)) - var(--sh-gap-even))' : 'var(--sh-gap-used,0px)'}`;
}

export function gapMarginSection(needs: Needs): () => void {
  return () => {
    // The commonest case needs no sums.
    const child = `.sh-gap2>:where(${placed})`;
    const inVerticalText = `.sh-gap2:where([style*=writing-mode],[style*=writing-mode] *)>:where(${placed})`;
    globalStyle(child, { marginTop: 'var(--sh-gap-used,0)' });
    globalStyle(`${inVerticalText},${child}${sharesWritingMode}`, {
      marginTop: 0,
      marginBlockStart: 'var(--sh-gap-used,0)',
    });
    defineMargins(
      (parent) => `.sh-gap2:where(${hasDirection(needs)})${parent}>:where(${placed})`,
      (side) => `calc(${gapAt(side)})`,
    );
    if (!needs.component('Bleed')) return;
    defineMargins(
      (parent) => `:where(.sh-gap2)${parent}>.sh-Bleed`,
      (side) => `calc(${gapAt(side)} - var(--sh-bleed-${isAcross(side) ? 'inline' : 'block'}))`,
    );
  };
}

/** A Container centres itself by `auto` margins. In a row that works where the parent has a real `gap` for it. */
export function containerSections(set: TokenSet, needs: Needs): (() => void)[] {
  const centred = { vars: { '--sh-margin-start': 'auto', '--sh-margin-end': 'auto' } };
  const afterGap = (direction: Direction): GlobalStyleRule => ({
    vars: {
      ...centred.vars,
      ...(direction.startsWith('row') && { [`--sh-margin-${gapSide[direction]}`]: 'var(--sh-gap-used,auto)' }),
    },
  });
  const parentOf = (parent: string): string => `:where(.sh-gap2${parent})>.sh-Container`;
  const withoutRealGap = ':not([class*=gutter-])';
  const defaults = (): void => {
    globalStyle(parentOf(`:is(${hasDirection(needs)})`), {
      ...centred,
      marginInline: 'var(--sh-margin-start) var(--sh-margin-end)',
    });
    globalStyle(parentOf(`.sh-Columns${withoutRealGap}`), afterGap('row'));
  };
  const directed = directionSections(needs, (parent, direction, condition) =>
    scopedStyle(set, condition, parentOf(parent + withoutRealGap), afterGap(direction)),
  );
  return [defaults, ...directed];
}
