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

test('nesting deeper than the call stack', () => {
  let top = make('');
  for (let depth = 0; depth < 20_000; depth++) top = make('sh-Stack').appendChild(top).parentElement as HTMLDivElement;
  expect(auditMarkup(top)).toHaveLength(20_000);
});
