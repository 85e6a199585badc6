/*
 * Truncated text has no minimum width, and a table shares its width out in proportion to content. Beside a long cell, a
 * short name would be left with one letter. So in a cell, truncated text gets a small minimum width.
 */
import { globalStyle } from '@vanilla-extract/css';
import { bracketToken, classStem } from '../../class-names.js';
import { componentProperties } from '../../table/component-properties.js';

const lines = [...componentProperties.lineClamp!.keywords!, bracketToken];
const truncated = lines.map((count) => `.${classStem('lineClamp', '')}-${count}`).join(',');
// Each argument of `:has` is a search of its own, so `:is` makes them one.
const holdsTruncated = `:has(:is(${truncated}))`;

/** The largest minimum, by the number of cells in the row, so that a whole row fits a phone. */
const shares = { 1: '25vw', 4: '15vw', 7: '8vw' };
const share = 'var(--sh-cell-share)';

const canMeasure = '(min-width:calc-size(max-content,size))';

// `size` is the width of the text on one line. Short text gets all of it, and longer text less and less.
const longestWhole = `min(10em,${share})`;
const minimum = `min(size,max(min(3em,${share}),2*${longestWhole} - size),${longestWhole})`;
// A percentage is zero while the table measures its cells. So once a cell has its width, the text fits whatever that is.
const whileMeasuring = `max(0px,${minimum} - 9999*100%)`;

// With one tag to a selector, a browser rules it out at once outside tables. Otherwise it tries `:has` on every element.
const inCell = (selector: string): string => `:where(td) :where(${selector}),:where(th) :where(${selector})`;

export function defineTruncationInCells(): void {
  for (const [cells, width] of Object.entries(shares)) {
    const row = cells === '1' ? 'tr' : `tr:has(>:nth-child(${cells}))`;
    globalStyle(`:where(${row})`, { vars: { '--sh-cell-share': width } });
  }
  globalStyle(inCell(truncated), {
    '@supports': { [canMeasure]: { minWidth: `calc-size(max-content,${whileMeasuring})` } },
  });
  // Where a cell is narrower still, as in a fixed table, a flex or grid item around the text shrinks too.
  globalStyle(inCell(holdsTruncated), { '@supports': { [canMeasure]: { minWidth: 0 } } });
  globalStyle(`:where(td,th):where(${holdsTruncated})`, {
    '@supports': { [`not ${canMeasure}`]: { minWidth: `min(7rem,${share})` } },
  });
}
