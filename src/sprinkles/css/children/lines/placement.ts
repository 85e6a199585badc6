// Where a line lies, as variables on the child that draws it. One formula serves every direction, by factors of 0 and 1.
import type { GlobalStyleRule } from '@vanilla-extract/css';
import { vars } from '../../../../tokens/vars.js';
import { isOn } from '../gap-margins.js';

/** It is invalid where a child has no gap, and so then is each declaration that reads it. */
export const gap = 'var(--sh-gap-used)';
export const color: string = vars.color.border;
export const line: string = vars.borderWidth.thin;

const on = (side: Parameters<typeof isOn>[0]): string => `var(${isOn(side)})`;
export const inColumn = `(${on('above')} + ${on('below')})`;
export const inRow = `(${on('start')} + ${on('end')})`;

const boxProperties = ['top', 'bottom', 'insetInlineStart', 'insetInlineEnd', 'width', 'height', 'clipPath'] as const;

/** The box of the child's pseudo-element, as the child's variables give it. */
export const placed: GlobalStyleRule = Object.fromEntries(
  boxProperties.map((name) => [name, `var(--sh-line-${name})`]),
);

function place(box: Partial<Record<(typeof boxProperties)[number], string>>): GlobalStyleRule {
  return { vars: Object.fromEntries(Object.entries(box).map(([name, value]) => [`--sh-line-${name}`, value])) };
}

/** One side of the pseudo-element. Every length is measured from that side of the containing block. */
interface Side {
  /** As `anchor()` names this side of a box, and the opposite one. */
  near: string;
  far: string;
  size: 'width' | 'height';
  /** 1 if the gap is on this side of the child, on the opposite one, or on neither. */
  isNear: string;
  isFar: string;
  isAcross: string;
}

const opposite = (side: Side): Side => ({
  ...side,
  near: side.far,
  far: side.near,
  isNear: side.isFar,
  isFar: side.isNear,
});

const top: Side = {
  near: 'top',
  far: 'bottom',
  size: 'height',
  isNear: on('above'),
  isFar: on('below'),
  isAcross: inRow,
};
const start: Side = {
  near: 'start',
  far: 'end',
  size: 'width',
  isNear: on('start'),
  isFar: on('end'),
  isAcross: inColumn,
};

/** Where a box starts and ends. */
type Edges = [near: string, far: string];

// Here and below, an anchor's fallback serves a positioned child, which is the containing block itself.
const childEdges = ({ near, far }: Side): Edges => [`anchor(--sh-child ${near},0px)`, `anchor(--sh-child ${far},100%)`];

// The ruler is centred on the Stack's content, in any direction, and is as large as the padding on both sides.
const contentSize = ({ size }: Side): string => `(100% - anchor-size(--sh-ruler ${size},0px))`;
const contentStart = (side: Side): string => `(anchor(--sh-ruler center,50%) - ${contentSize(side)}/2)`;

function halfGapFrom(side: Side, [near, far]: Edges, across: string): string {
  return `calc(${side.isNear}*(${near} - (${gap} + ${line})/2) + ${side.isFar}*(${far} + (${gap} - ${line})/2) + ${side.isAcross}*${across})`;
}

/** Half a gap from the child, and as long as the child. It needs no anchors. */
export const besideChild: GlobalStyleRule = place({
  top: halfGapFrom(top, ['0px', '100%'], '0px'),
  insetInlineStart: halfGapFrom(start, ['0px', '100%'], '0px'),
  height: `calc(${inRow}*100%)`,
  width: `calc(${inColumn}*100%)`,
  bottom: 'auto',
  insetInlineEnd: 'auto',
  clipPath: 'none',
});

/** Half a gap from the child, and across the Stack's content. */
export const acrossStack: GlobalStyleRule = place({
  top: halfGapFrom(top, childEdges(top), contentStart(top)),
  insetInlineStart: halfGapFrom(start, childEdges(start), contentStart(start)),
  height: `calc(${inRow}*${contentSize(top)})`,
  width: `calc(${inColumn}*${contentSize(start)})`,
});

/** The edges of the previous child. Only the one that faces this child counts. */
type Previous = (side: Side) => Edges;

export const previousByAnchor: Previous = ({ near, far }) => [
  `anchor(var(--sh-previous) ${near},calc(100% + ${gap}))`,
  `anchor(var(--sh-previous) ${far},calc(-1*${gap}))`,
];

/** For a child with no anchor to the one before it: one gap away, unless this child is no further on than the first. */
export const previousByGap: Previous = (side) => {
  const [near, far] = childEdges(side);
  const overlap = (progress: string): string => `clamp(0px,999*(1px - (${progress})),${gap} + 8*${line})`;
  return [
    `(${far} + ${gap} - ${overlap(`anchor(--sh-before-2 ${side.far},200%) - ${far}`)})`,
    `(${near} - ${gap} + ${overlap(`${near} - anchor(--sh-before-2 ${side.near},-100%)`)})`,
  ];
};

/**
 * Midway between the child and the previous one. A child that starts a wrapped line lies before the end of the previous
 * one. Its pseudo-element then comes out thicker than a line, and clips itself away.
 */
export function betweenChildren(previous: Previous): GlobalStyleRule {
  function inset(side: Side): string {
    const [near, far] = childEdges(side);
    const [previousNear, previousFar] = previous(side);
    const across = `(var(--sh-line-wraps)*${near} + (1 - var(--sh-line-wraps))*${contentStart(side)})`;
    return `calc(${side.isNear}*min((${near} + ${previousFar} - ${line})/2,${near}) + ${side.isFar}*(${far} + ${previousNear} - ${line})/2 + ${side.isAcross}*${across})`;
  }
  // A thin line is left room, since a clip at its very edge would shade it.
  const excess = `max(-2*${line},999*(100% - 2*${line}))`;
  return place({
    top: inset(top),
    bottom: inset(opposite(top)),
    insetInlineStart: inset(start),
    insetInlineEnd: inset(opposite(start)),
    width: 'auto',
    height: 'auto',
    clipPath: `inset(calc(${inColumn}*${excess}) calc(${inRow}*${excess}))`,
  });
}
