import { renderToStaticMarkup as html } from 'react-dom/server';
import { Spinner } from 'sheer-ui';
import { expect, test } from 'vitest';

test('a label makes it a status, and with none it is hidden from screen readers', () => {
  expect(html(<Spinner label="Saving" />)).toBe('<span class="sh-Spinner" role="status" aria-label="Saving"></span>');
  expect(html(<Spinner />)).toBe('<span class="sh-Spinner" aria-hidden="true"></span>');
  expect(html(<Spinner render={<i aria-labelledby="text" />} />)).toContain('role="status"');
});
