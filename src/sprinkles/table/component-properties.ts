import type { Declarations, Property } from './property.js';

function handDown(name: string): Property {
  return { when: 'breakpoint', scale: 'space', onChildren: true, css: (value) => ({ vars: { [name]: value } }) };
}

// A Bleed in a spacing array moves from its gap, as it does where the gap is no margin.
function bleed(property: 'marginInline' | 'marginBlock', gap: string): Property {
  return {
    when: 'breakpoint',
    scale: 'space',
    css: (value) => ({ [property]: `calc(var(${gap}) - ${value}) calc(-1*${value})` }),
  };
}

function clamp(lines: string): Declarations {
  return lines === '1'
    ? { display: 'block', overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' }
    : { display: '-webkit-box', overflow: 'hidden', WebkitBoxOrient: 'vertical', WebkitLineClamp: lines };
}

/** The last rendered position that has a gap class of its own: twelve gaps, before children 2 to 13. */
export const lastGapPosition = 13;

export const gapPositions: number[] = Array.from({ length: lastGapPosition - 1 }, (_, index) => index + 2);

/**
 * Properties behind components' own props. They depend on tokens or breakpoints, which no recipe
 * may. They are not style props, and they stand before those in the stylesheet.
 */
export const componentProperties: Readonly<Record<string, Property>> = {
  /** `gap2` to `gap13`: a Stack's gap from that rendered position on. */
  ...Object.fromEntries(gapPositions.map((position) => [`gap${position}`, handDown(`--sh-gap-${position}`)])),
  /** On a Stack's child: its gap, whatever its rendered position. */
  gapBefore: { when: 'breakpoint', scale: 'space', css: (value) => ({ vars: { '--sh-gap-here': value } }) },
  /** The even gap of Columns, which fractions allow for. */
  gutter: handDown('--sh-gap-even'),
  bleedInline: bleed('marginInline', '--sh-gap-start'),
  bleedBlock: bleed('marginBlock', '--sh-gap-above'),
  minColumnWidth: {
    when: 'breakpoint',
    scale: 'size',
    css: (value) => ({ gridTemplateColumns: `repeat(auto-fill,minmax(min(${value},100%),1fr))` }),
  },
  lineClamp: { when: 'none', keywords: [1, 2, 3, 4, 5, 6], css: clamp },
};
