import { auditMarkup } from 'sheer-ui/audit';
import { expect, test } from 'vitest';

const make = (className) => Object.assign(document.createElement('div'), { className });

test('100,000 nodes side by side, in a fragment', () => {
  const fragment = new DocumentFragment();
  const page = fragment.appendChild(make('sh-Stack'));
  for (let count = 0; count < 25_000; count++)
    page.appendChild(make('sh-Card')).appendChild(make('sh-Stack')).append(make('sh-Text'), make('sh-Text'));
  const findings = auditMarkup(fragment);
  expect([findings.length, findings[0].element === page.firstChild]).toEqual([25_000, true]);
});

/** Joins halves, since adding one level at a time takes a browser quadratic time. */
function nest(depth) {
  if (depth === 1) return Array(2).fill(make('sh-Stack'));
  const [[top, middle], [next, bottom]] = [nest(depth >> 1), nest(depth - (depth >> 1))];
  middle.append(next);
  return [top, bottom];
}

test('nesting deeper than the call stack', () => {
  const [top, bottom] = nest(20_000);
  bottom.append(make(''));
  expect(auditMarkup(top)).toHaveLength(20_000);
});
