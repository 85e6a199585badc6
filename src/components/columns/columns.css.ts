import { globalStyle, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { fractions, type Fraction } from './fractions.js';

export const columns = recipe({ base: { display: 'flex', flexDirection: 'row' } }, 'Columns').classNames;

// Equal shares start from a width and not from zero, which padding would exceed. They give way
// long before any other column does.
globalStyle('.sh-Columns>*', {
  vars: { '--sh-share': '8rem', '--sh-gap-even': '0px' },
  flex: '1 1000000 var(--sh-share)',
  minWidth: 0,
  overflowWrap: 'break-word',
});

// With an even gap, a fraction lines up with the same edge in any other row. With an array there
// is no allowance, and the columns shrink by the gaps in proportion.
function share(fraction: string): StyleRule {
  const basis = `calc((100% + var(--sh-gap-even))*${fraction} - var(--sh-gap-even))`;
  return { vars: { '--sh-share': basis }, flexGrow: 0, flexShrink: 1 };
}

export const column = recipe(
  {
    base: { minWidth: 0 },
    variants: {
      span: {
        content: { vars: { '--sh-share': 'auto' }, flexGrow: 0, flexShrink: 1 },
        ...(Object.fromEntries(fractions.map((fraction) => [fraction, share(fraction)])) as Record<
          Fraction,
          StyleRule
        >),
      },
    },
  },
  'Column',
).classNames;
