/*
 * Truncation, for one line as for several, is a line clamp. With `white-space: nowrap`, the text would widen every
 * ancestor that sizes to its content. Text that may break anywhere has no minimum width.
 */
import type { Declarations } from './property.js';

const block = 'var(--sh-clamp-block)';
const inline = 'var(--sh-clamp-inline)';
const unclamped = { '--sh-clamp-block': 'block', '--sh-clamp-inline': 'inline-block' };

const inlineTags =
  'a,abbr,b,bdi,cite,code,data,del,dfn,em,i,ins,kbd,label,mark,output,q,s,samp,small,span,strong,time,u,var';
// WebKit clamps nothing in these.
const control = '&:where(button,input,select)';
const framed = '.sh-Card,[class*=background-],[class*=Width-]:where([class*=border]),[class*=boxShadow-]';
const padded = '.sh-Card,[class*=padding],[style*=padding]';

// The baseline of a clamped box is that of its last hidden line in Firefox, and its lower edge in WebKit.
const inSentence = { display: inline, maxWidth: '100%', verticalAlign: 'top' } as const;
const unbroken = { whiteSpace: 'nowrap', minWidth: 0, maxWidth: '100%' } as const;

/** WebKit cannot clip at the content's edge, so there the hidden lines must be kept out of the padding. */
function withoutClipMargin(lines: string): Declarations {
  // With `overflow`, it would also let a scrolling Stack squash the text.
  const clip = { overflow: 'visible', contain: 'paint' } as const;
  // `contain` would clip a Stack's dividing line.
  const divided = {
    '&:where(.sh-dividers-between>*)': {
      overflow: 'clip',
      contain: 'none',
      flexShrink: 'calc(var(--sh-gap-start) + var(--sh-gap-end))',
    },
  } as const;
  if (lines === '1')
    return { ...clip, textIndent: '200% hanging', selectors: { ...divided, [control]: { overflow: 'clip' } } };
  return {
    ...clip,
    selectors: {
      ...divided,
      [`&:where(${padded}):where(:not(${framed},:focus-visible))`]: { clipPath: 'content-box' },
      // A frame must stay whole, so the further lines go into columns out of sight, and the ellipsis is lost.
      [`&:where(${padded}):where(${framed})`]: {
        vars: unclamped,
        boxSizing: 'content-box',
        maxHeight: `calc(${lines}*1lh)`,
        columnWidth: '200vw',
        columnFill: 'auto',
        columnGap: '100vw',
      },
    },
  };
}

export function clamp(lines: string): Declarations {
  const isOne = lines === '1';
  return {
    vars: { '--sh-clamp-block': '-webkit-box', '--sh-clamp-inline': '-webkit-inline-box', '--sh-lines': lines },
    display: block,
    WebkitBoxOrient: 'vertical',
    WebkitLineClamp: lines,
    overflow: 'clip',
    overflowClipMargin: 'content-box',
    overflowWrap: 'anywhere',
    ...(isOne && { wordBreak: 'break-all', whiteSpace: 'normal', textOverflow: 'ellipsis' }),
    selectors: {
      [`&:where(${inlineTags})`]: inSentence,
      ...(isOne && { [control]: { vars: unclamped, ...unbroken } }),
    },
    '@supports': {
      'not (overflow-clip-margin:content-box)': withoutClipMargin(lines),
    },
  };
}

/** A `display` that leaves truncated text truncated. A flex or grid box has no lines to clamp, and is only cut off. */
export function keepingClamp(display: string): Declarations {
  const clamped = '&:where([class*=lineClamp-])';
  if (display === 'block') return { display, selectors: { [clamped]: { display: block } } };
  if (/^inline(-block)?$/.test(display)) return { display, selectors: { [clamped]: inSentence } };
  if (!/^(inline-)?(flex|grid)$/.test(display)) return { display };
  const cutOff = { boxSizing: 'content-box', maxHeight: 'calc(var(--sh-lines)*1lh)' } as const;
  return {
    display,
    selectors: { '&:where(.sh-lineClamp-1)': unbroken, [`${clamped}:where(:not(.sh-lineClamp-1))`]: cutOff },
  };
}
