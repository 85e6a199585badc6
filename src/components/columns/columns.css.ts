import { globalStyle, type GlobalStyleRule, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { fractions, type Fraction } from './fractions.js';

export const columns = recipe({ base: { display: 'flex', flexDirection: 'row' } }, 'Columns').classNames;

/**
 * A child's share of the row. The stylesheet sets `--sh-own-*` where the child has its own width, and `--sh-stacked-*`
 * where the columns are stacked.
 */
function share(grow: number, shrink: number, basis: string): GlobalStyleRule {
  return {
    flexGrow: `var(--sh-own-grow,${grow > 1 ? `var(--sh-stacked-grow,${grow})` : grow})`,
    flexShrink: `var(--sh-own-shrink,${shrink})`,
    flexBasis: `var(--sh-stacked-basis,var(--sh-own-basis,${basis}))`,
  };
}

// Equal columns start from a width and not from zero, which their padding would exceed. They shrink long before any
// other column does.
globalStyle('.sh-Columns>*', {
  vars: { '--sh-gap-even': '0px' },
  ...share(1, 1_000_000, '8rem'),
  minWidth: 0,
  overflowWrap: 'break-word',
});
globalStyle('.sh-Columns>:where(.sh-Divider_orientation-vertical)', { flex: 'none' });

// With an even gap, a fraction lines up with the same edge in any other row. With an array there
// is no allowance, and the columns shrink by the gaps in proportion.
function fractionShare(fraction: string): StyleRule {
  return { vars: { '--sh-share': `calc((100% + var(--sh-gap-even))*${fraction} - var(--sh-gap-even))` } };
}

export const column = recipe(
  {
    base: { minWidth: 0 },
    variants: {
      span: {
        content: { vars: { '--sh-share': 'auto' } },
        ...(Object.fromEntries(fractions.map((fraction) => [fraction, fractionShare(fraction)])) as Record<
          Fraction,
          StyleRule
        >),
      },
    },
  },
  'Column',
).classNames;

globalStyle('.sh-Column:where([class*=Column_span-])', share(0, 1, 'var(--sh-share)'));

// It grows to its content before the equal shares grow at all, so long content still leaves them their start.
globalStyle(':where(.sh-Columns)>.sh-Column_span-content:where(:not([class*=maxWidth-],[class*=width-]))', {
  ...share(1_000_000, 1000, '40%'),
  maxWidth: 'var(--sh-stacked-width,max-content)',
});
