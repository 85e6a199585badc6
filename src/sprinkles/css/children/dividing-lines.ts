/*
 * The lines of `<Stack dividers>`. Each is the `::after` of the child that follows its gap, so it takes nothing
 * from that child's border. Where a browser has anchors, the line is placed from the Stack: it then crosses
 * the whole Stack, and the child cannot clip it. Elsewhere it is placed from the child.
 */
import { globalStyle, type GlobalStyleRule } from '@vanilla-extract/css';
import { vars } from '../../../tokens/vars.js';
import { isOn } from './gap-margins.js';

export const divided = '.sh-dividers-between';

const color = vars.color.border;
/** It is invalid where a child has no gap, and so then is each declaration that reads it. */
const [gap, line] = ['var(--sh-gap-used)', vars.borderWidth.thin];
const lineIfGap = `(${line} + 0*${gap})`;
const on = (side: 'top' | 'right' | 'bottom' | 'left'): string => `var(--sh-line-${side})`;

function physicalSides(start: 'left' | 'right', end: 'left' | 'right'): GlobalStyleRule {
  const sides = { top: isOn('above'), bottom: isOn('below'), [start]: isOn('start'), [end]: isOn('end') };
  return {
    vars: Object.fromEntries(Object.entries(sides).map(([side, from]) => [`--sh-line-${side}`, `var(${from})`])),
  };
}

/** Where the child's two edges and the Stack's content are along one axis, as lengths from the containing block. */
interface Axis {
  near: string;
  far: string;
  contentStart: string;
  contentSize: string;
}

function place(vertical: Axis, horizontal: Axis): GlobalStyleRule {
  const along = (axis: Axis, before: string, after: string, across: string): [string, string] => [
    `calc(${before}*(${axis.near} - (${gap} + ${line})/2) + ${after}*(${axis.far} + (${gap} - ${line})/2) + ${across}*${axis.contentStart})`,
    `calc(${across}*${axis.contentSize})`,
  ];
  const [top, height] = along(vertical, on('top'), on('bottom'), `(${on('left')} + ${on('right')})`);
  const [left, width] = along(horizontal, on('left'), on('right'), `(${on('top')} + ${on('bottom')})`);
  return { top, left, width, height };
}

const fromChild: Axis = { near: '0px', far: '100%', contentStart: '0px', contentSize: '100%' };

// The fallbacks serve a positioned child, which is the containing block itself.
const fromStack = (near: string, far: string, size: string): Axis => ({
  near: `anchor(--sh-child ${near},0px)`,
  far: `anchor(--sh-child ${far},100%)`,
  contentStart: `anchor(--sh-ruler ${near},0px)`,
  contentSize: `(100% - anchor-size(--sh-ruler ${size},0px))`,
});

/** These have no `::after`, or use it. */
const media = ':is(img,svg,video,canvas,iframe):not([class*=border][class*=Width-])';
const fields = ':is(input,select,textarea,progress,meter,img,svg,video,canvas,iframe,.sh-Button[aria-busy])';

const eachSide = (length: (isHere: string) => string): string =>
  (['top', 'right', 'bottom', 'left'] as const).map((side) => `calc(${length(on(side))})`).join(' ');

/** With one spacing, each child's gap is the Stack's real one. An array's rules come later, and replace that. */
export function defineLineGaps(): void {
  globalStyle(`${divided}>*`, {
    vars: { '--sh-gap-here': 'var(--sh-gap-even)', '--sh-gap-used': 'initial', '--sh-gap-even': '0px' },
  });
}

export function defineLines(): void {
  const children = (which: string): string => `${divided}>:where(${which})`;
  const plain = children(`:not(${fields})`);
  globalStyle(`${divided}>*`, physicalSides('left', 'right'));
  globalStyle(`${divided}:where(:dir(rtl))>*`, physicalSides('right', 'left'));

  globalStyle(`${plain}::after`, {
    content: '""',
    pointerEvents: 'none',
    position: 'absolute',
    boxSizing: 'content-box',
    borderTop: `calc((${on('top')} + ${on('bottom')})*${lineIfGap}) solid ${color}`,
    borderLeft: `calc((${on('left')} + ${on('right')})*${lineIfGap}) solid ${color}`,
    ...place(fromChild, fromChild),
  });
  globalStyle(children(media), {
    borderImage: `linear-gradient(${color},${color}) 1/${eachSide((isHere) => `${isHere}*${line}`)}/${eachSide((isHere) => `${isHere}*(${gap} + ${line})/2`)}`,
  });
  // An outline, of which all but one side is clipped. The focus ring takes its place.
  globalStyle(children(`${fields}:not(${media},:focus-visible)`), {
    outline: `calc${lineIfGap} solid ${color}`,
    outlineOffset: `calc((${gap} - ${line})/2)`,
    clipPath: `inset(${eachSide((isHere) => `-1*${isHere}*(${gap} + ${line})`)})`,
  });

  const anchors = '(anchor-scope:all)';
  globalStyle(plain, {
    '@supports': {
      [anchors]: { anchorName: '--sh-child', anchorScope: '--sh-child' } as GlobalStyleRule,
      [`not ${anchors}`]: { position: 'relative' },
    },
  });
  // So that the lines of an outer Stack do not find this one's ruler.
  globalStyle(divided, { '@supports': { [anchors]: { anchorScope: '--sh-child,--sh-ruler' } as GlobalStyleRule } });
  // It starts where the Stack's content does, and is as large as the padding on both sides.
  globalStyle(`${divided}::before`, {
    '@supports': {
      [anchors]: {
        content: '""',
        position: 'absolute',
        alignSelf: 'start',
        padding: 'inherit',
        anchorName: '--sh-ruler',
        pointerEvents: 'none',
      },
    },
  });
  globalStyle(`${plain}::after`, {
    '@supports': { [anchors]: place(fromStack('top', 'bottom', 'height'), fromStack('left', 'right', 'width')) },
  });
}
