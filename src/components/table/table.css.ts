import { globalStyle, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { typeSize } from '../shared/styles/recipe-parts.js';

const { color, space, fontWeight } = vars;
const line = `${vars.borderWidth.thin} solid`;

/** On a narrow screen the columns close up, before the table has to scroll. */
function cells(block: string, inline: string): StyleRule {
  return { vars: { '--sh-cell': `${block} min(${inline},2.5vw)` } };
}

const medium = cells(`calc(${space.small}*1.25)`, space.medium);

export const table = recipe(
  {
    base: {
      ...medium,
      display: 'table',
      boxSizing: 'border-box',
      width: '100%',
      margin: 0,
      borderCollapse: 'collapse',
      fontFamily: vars.fontFamily.body,
      ...typeSize('small'),
      fontVariantNumeric: 'tabular-nums',
      textAlign: 'start',
    },
    variants: {
      variant: { lines: {}, striped: {} },
      size: {
        small: cells(space.xsmall, space.small),
        medium,
        large: cells(space.medium, space.large),
      },
    },
  },
  'Table',
).classNames;

// Each rule has less specificity than a class, so any style on one cell wins. None reaches into a nested table.
const [root, section, row] = [':where(.sh-Table)', ':where(.sh-Table>*)', ':where(.sh-Table>*>tr)'];

globalStyle(`${row}>th,${row}>td,${root}>caption`, { padding: 'var(--sh-cell)' });
globalStyle(`${row}>th:where(:not([align])),${root}>caption`, { textAlign: 'inherit' });
globalStyle(`${row}>th`, { fontWeight: fontWeight.medium });
globalStyle(`${root}>caption,${root}>tfoot`, { fontWeight: fontWeight.semibold });
globalStyle(':where(.sh-Table>tfoot>tr)>th', { fontWeight: 'inherit' });
globalStyle(`${root}>thead`, { color: color.textMuted });

// Between rows alone, so that a table in a Card doubles no edge.
const laterRows = `${section}>tr:where(tr+tr,:is(thead,tbody)+*>tr)`;
globalStyle(laterRows, { borderTop: `${line} ${color.border}` });
globalStyle(':where(.sh-Table_variant-striped>tbody)>tr:where(tr+tr)', { borderTopColor: 'transparent' });
globalStyle(':where(.sh-Table_variant-striped>tbody)>tr:where(:nth-child(even))', { background: color.surfaceMuted });

// A collapsed border belongs to the table, and stays behind when a header sticks. So such a header draws its line itself.
// The table hands that down in variables. With `[class*=]` on an ancestor, Chromium would restyle cells whenever any class changes.
const isSticky = ':is([class*=sticky i],[style*=sticky])';
const edges = [
  { tag: 'thead', sign: -1, rows: 'thead>tr+tr,thead+*>:first-child' },
  { tag: 'tfoot', sign: 1, rows: 'tfoot>tr+tr,tbody+tfoot>tr' },
];

for (const { tag, sign, rows } of edges) {
  const [shadow, border] = [`--sh-${tag}-shadow`, `--sh-${tag}-border`];
  const ownLine = `inset 0 calc(${sign}*${vars.borderWidth.thin}) ${color.border}`;
  globalStyle(root, { vars: { [shadow]: 'none', [border]: 'solid' } });
  globalStyle(`${root}:where(${isSticky},:has(>${tag}${isSticky},>${tag} ${isSticky}))`, {
    // Paper and forced colours have no shadows.
    '@media': { 'screen and (forced-colors:none)': { vars: { [shadow]: ownLine, [border]: 'none' } } },
  });
  globalStyle(`:where(.sh-Table>${tag}>tr)>:where(th),:where(.sh-Table>${tag}>tr)>:where(td)`, {
    boxShadow: `var(${shadow})`,
  });
  globalStyle(`${section}>tr:where(${rows})`, { borderTopStyle: `var(${border})` as 'solid' });
}
