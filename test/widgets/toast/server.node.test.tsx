import { renderToString } from 'react-dom/server';
import { toast, Toaster } from 'sheer-ui/toast';
import { expect, test } from 'vitest';
import { getToasts } from '../../../dist/widgets/toast/toast-store.js';

test('a call on a server is kept nowhere, and the page has the empty live region', async () => {
  expect(toast('A secret')).toBeTypeOf('string');
  expect(await toast.promise(Promise.resolve(1), { loading: 'A secret', success: 'A secret' })).toBe(1);
  expect(getToasts()).toEqual([]);
  expect(renderToString(<Toaster />)).toMatch(/^<section [^>]*aria-live="polite"[^>]*><\/section>$/);
});
