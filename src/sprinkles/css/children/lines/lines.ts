/*
 * The lines of `<Stack dividers>`. Each is a pseudo-element of the child that follows its gap, so the child's own
 * border is untouched. A browser with anchor positioning places the line from the Stack: it then crosses the whole
 * Stack, and the child cannot clip it. Any other places it from the child. CSS cannot tell whether the app also uses
 * that pseudo-element. Where it may, a browser that has `row-rule` draws the lines itself.
 */
import { globalStyle } from '@vanilla-extract/css';
import type { TokenSet } from '../../../../tokens/scales.js';
import { lastGapPosition } from '../../../table/component-properties.js';
import type { Needs } from '../../needs.js';
import { inInlineFlow, sharesFlow } from '../flow.js';
import { isOn } from '../gap-margins.js';
import { defineAnchors, siblingAnchorSections, withAnchors } from './anchors.js';
import {
  acrossStack,
  besideChild,
  betweenChildren,
  color,
  gap,
  inColumn,
  inRow,
  line,
  placed,
  previousByAnchor,
  previousByGap,
} from './placement.js';
import { ruleSections, type Write } from './rules.js';
import { divided, media, spreadingClasses, usingAfter, withoutPseudo, wrappingClasses } from './stacks.js';

const lineIfGap = `(${line} + 0*${gap})`;

/** With one spacing, each child's gap is the Stack's real one. An array's rules come later, and replace that. */
export function defineLineGaps(): void {
  globalStyle(`${divided}>*`, {
    vars: { '--sh-gap-here': 'var(--sh-gap-even)', '--sh-gap-used': 'initial', '--sh-gap-even': '0px' },
  });
}

/** A line follows the Stack's direction. It inherits that only where a gap's margin would too, as flow.ts explains. */
function defineDirections(): void {
  const sides = (start: string, end: string): Record<string, string> => ({
    [`--sh-line-${start}`]: `var(${isOn('start')})`,
    [`--sh-line-${end}`]: `var(${isOn('end')})`,
  });
  globalStyle(`${divided}>*`, { vars: { ...sides('left', 'right'), '--sh-line-direction': 'ltr' } });
  globalStyle(`${divided}:where(:dir(rtl))>*`, { vars: { ...sides('right', 'left'), '--sh-line-direction': 'rtl' } });
  globalStyle(`${divided}${inInlineFlow}>*,:is(${divided}>*)${sharesFlow}`, {
    vars: { '--sh-line-direction': 'initial' },
  });
}

// The line of a Stack with lines of its own would find that Stack's anchors.
const anchored = `:not(${divided})`;

function definePlaces(): void {
  globalStyle(`${divided}>*`, besideChild);
  globalStyle(`${divided}>:where(${anchored})`, withAnchors(acrossStack));
}

/** For a Stack that wraps or spreads its children, whose gaps are other than its spacing says. */
function unevenSections(set: TokenSet, needs: Needs): (() => void)[] {
  const wrapping = wrappingClasses(needs);
  const uneven = [...wrapping, ...spreadingClasses(needs)];
  const childrenOf = (classes: string[]): string => `${divided}:where(${classes.join(',')})>:where(${anchored})`;
  const places = (): void => {
    globalStyle(`${divided}>*`, { vars: { '--sh-line-wraps': '0' } });
    if (wrapping.length) globalStyle(childrenOf(wrapping), { vars: { '--sh-line-wraps': '1' } });
    globalStyle(childrenOf(uneven), withAnchors(betweenChildren(previousByAnchor)));
    const late = `${childrenOf(uneven)}:where(:nth-child(n+${lastGapPosition + 1}))`;
    globalStyle(late, withAnchors(betweenChildren(previousByGap)));
  };
  return uneven.length ? [...siblingAnchorSections(set, needs), places] : [];
}

function definePseudoLines(write: Write): void {
  const children = `${divided}>:where(:not(${withoutPseudo}))`;
  write(`${children}:where(:not(${usingAfter}))::after,${children}:where(${usingAfter})::before`, {
    // By this, development tells a line from the app's own pseudo-element.
    vars: { '--sh-line': '1' },
    content: '""',
    pointerEvents: 'none',
    position: 'absolute',
    boxSizing: 'content-box',
    direction: 'var(--sh-line-direction)' as 'inherit',
    writingMode: 'horizontal-tb',
    borderTop: `calc(${inColumn}*${lineIfGap}) solid ${color}`,
    borderLeft: `calc(${inRow}*${lineIfGap}) solid ${color}`,
    ...placed,
  });
}

function defineOtherLines(write: Write): void {
  const sides = [isOn('above'), '--sh-line-right', isOn('below'), '--sh-line-left'];
  const eachSide = (length: string): string => sides.map((side) => `calc(var(${side})*${length})`).join(' ');
  const borderless = `:is(${media}):not([class*=border][class*=Width-])`;
  write(`${divided}>:where(${borderless})`, {
    borderImage: `linear-gradient(${color},${color}) 1/${eachSide(line)}/${eachSide(`(${gap} + ${line})/2`)}`,
  });
  // An outline, of which all but one side is clipped. The focus ring takes its place.
  write(`${divided}>:where(:is(${withoutPseudo}):not(${borderless},:focus-visible))`, {
    outline: `calc${lineIfGap} solid ${color}`,
    outlineOffset: `calc((${gap} - ${line})/2)`,
    clipPath: `inset(${eachSide(`-1*(${gap} + ${line})`)})`,
  });
}

function defineDrawing(write: Write): void {
  definePseudoLines(write);
  defineOtherLines(write);
}

export function lineSections(set: TokenSet, needs: Needs): (() => void)[] {
  return [
    defineDirections,
    defineAnchors,
    definePlaces,
    ...unevenSections(set, needs),
    ...ruleSections(set, needs, defineDrawing),
  ];
}
