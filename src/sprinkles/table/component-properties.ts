import type { Property } from './property.js';
import { clamp } from './truncation.js';

function handDown(name: string): Property {
  return { when: 'breakpoint', scale: 'space', onChildren: true, css: (value) => ({ vars: { [name]: value } }) };
}

// In a spacing array a Bleed's margins are set again, from its gap and this variable.
function bleed(property: 'marginInline' | 'marginBlock', variable: string): Property {
  return {
    when: 'breakpoint',
    scale: 'space',
    css: (value) => ({
      vars: { [variable]: value },
      selectors: { '&:where(:not(.sh-gap2>*))': { [property]: `calc(-1*${value})` } },
    }),
  };
}

/** The last rendered position that has a gap class of its own: twelve gaps, before children 2 to 13. */
export const lastGapPosition = 13;

export const gapPositions: number[] = Array.from({ length: lastGapPosition - 1 }, (_, index) => index + 2);

/**
 * Internal properties, which components derive from their own props. They depend on tokens or breakpoints, so they
 * cannot be in a recipe. They are not style props, and come before those in the stylesheet.
 */
export const componentProperties: Readonly<Record<string, Property>> = {
  /** `gap2` to `gap13`: a Stack's gap from that rendered position on. */
  ...Object.fromEntries(gapPositions.map((position) => [`gap${position}`, handDown(`--sh-gap-${position}`)])),
  /** On a Stack's child: its gap, whatever its rendered position. */
  gapBefore: { when: 'breakpoint', scale: 'space', css: (value) => ({ vars: { '--sh-gap-here': value } }) },
  /** A parent's real `gap`, for the children to allow for. */
  gutter: { ...handDown('--sh-gap-even'), when: 'container' },
  /** The lines are placed from the Stack's own box. A dialog or a popover is positioned already. */
  dividers: {
    when: 'none',
    keywords: ['between'],
    css: () => ({ selectors: { '&:where(:not(dialog,[popover]))': { position: 'relative' } } }),
  },
  bleedInline: bleed('marginInline', '--sh-bleed-inline'),
  bleedBlock: bleed('marginBlock', '--sh-bleed-block'),
  minColumnWidth: {
    when: 'breakpoint',
    scale: 'size',
    css: (value) => ({ gridTemplateColumns: `repeat(auto-fill,minmax(min(${value},100%),1fr))` }),
  },
  lineClamp: { when: 'none', keywords: [1, 2, 3, 4, 5, 6], css: clamp },
};
