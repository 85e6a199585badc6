import { act, StrictMode, useEffect } from 'react';
import { toast, Toaster } from 'sheer-ui/toast';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { render } from '../../support/render.js';

const live = () => [...document.querySelectorAll('.sh-Toast:not([data-state=leaving])')];
const shown = () => live().map((node) => node.firstChild.textContent);

/** In steps, so that React renders in between as it would in a browser. */
async function pass(time) {
  for (let left = time; left >= 0; left -= 50) await act(() => vi.advanceTimersByTimeAsync(Math.min(left, 50)));
}

function mount(node = <Toaster />) {
  let view;
  act(() => void (view = render(node)));
  return view;
}

const call = (work) => act(async () => void work());

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  vi.useFakeTimers();
});

afterEach(async () => {
  await call(toast.dismiss);
  await pass(200);
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a call before the Toaster mounts waits for it, and then gets its full time', async () => {
  toast('Early');
  await pass(6000);
  mount();
  await pass(4900);
  expect(shown()).toEqual(['Early']);
  await pass(400);
  expect(document.querySelector('.sh-Toast')).toBeNull();
});

test('a thousand calls show the newest few, and are soon over, but one with no time limit stays', async () => {
  mount(<Toaster duration={200} />);
  await call(() => {
    toast('Offline', { duration: Infinity });
    for (let index = 1; index <= 1000; index++) toast(index);
  });
  expect(shown()).toEqual(['998', '999', '1000']);
  await pass(2000);
  expect(shown()).toEqual(['Offline']);
});

test('a toast that others have pushed out comes back with the time that it had left', async () => {
  mount(<Toaster limit={1} duration={1000} />);
  await call(() => ['First', 'Second'].map((text) => toast(text)));
  await pass(2000);
  expect(shown()).toEqual(['First']);
});

test('an id replaces a toast in its place, with its new duration', async () => {
  mount();
  const id = await act(async () => toast('Saving', { duration: Infinity, description: 'Wait' }));
  await call(() => toast('Other'));
  const [node] = live();
  await call(() => expect(toast.success('Saved', { id, duration: 500 })).toBe(id));
  expect([shown(), live()[0], node.className]).toEqual([['Saved', 'Other'], node, 'sh-Toast sh-Toast_tone-positive']);
  await pass(600);
  expect(shown()).toEqual(['Other']);
});

test('one toast that is updated all the time does not hold up the others', async () => {
  mount();
  await call(() => toast('Brief', { duration: 300 }));
  for (let share = 0; share < 40; share++) {
    await call(() => toast(`${share}%`, { id: 0 }));
    await pass(10);
  }
  expect(shown()).toEqual(['39%']);
});

test('an effect that shows a toast and dismisses it on clean-up leaves one, also in strict mode', async () => {
  function Offline() {
    useEffect(() => {
      toast('Offline', { id: 'offline' });
      return () => toast.dismiss('offline');
    }, []);
    return null;
  }
  mount(
    <StrictMode>
      <Offline />
      <Toaster />
    </StrictMode>,
  );
  await pass(1000);
  expect(shown()).toEqual(['Offline']);
});

test('a dismissal straight after the call is heeded, and the id 0 is not all of them', async () => {
  mount();
  await call(() => [toast('Kept'), toast.dismiss(toast('Gone', { id: 0 }))]);
  expect(shown()).toEqual(['Kept']);
});

test('it waits while the tab is hidden', async () => {
  mount();
  const hidden = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
  await call(() => toast('Done', { duration: 200 }));
  await pass(1000);
  expect(shown()).toEqual(['Done']);
  hidden.mockRestore();
  await pass(300);
  expect(shown()).toEqual([]);
});

test.each([
  ['<img src=x onerror=alert(1)>', '<img src=x onerror=alert(1)>'],
  [new Error('No room'), 'No room'],
  [{ status: 500 }, '{"status":500}'],
  [0, '0'],
])('the message %j is the text %j', async (message, text) => {
  mount();
  await call(() => toast.error(message, { description: message }));
  expect([shown(), document.querySelector('img')]).toEqual([[text + text], null]);
});

test('an action runs once and closes its toast, unless it prevents that or replaces the toast', async () => {
  mount();
  const undo = vi.fn();
  await call(() => {
    toast('Deleted', { action: { label: 'Undo', onClick: undo } });
    toast('Stays', { action: { label: 'Copy', onClick: (event) => event.preventDefault() } });
    toast('Failed', { id: 'job', action: { label: 'Retry', onClick: () => toast('Retrying', { id: 'job' }) } });
  });
  const actions = [...document.querySelectorAll('.sh-ToastAction')];
  for (const button of [actions[0], ...actions]) await call(() => button.click());
  expect([shown(), undo.mock.calls.length]).toEqual([['Stays', 'Retrying'], 1]);
});

describe('toast.promise', () => {
  const texts = {
    loading: 'Saving',
    success: (count) => `Saved ${count}`,
    error: (error) => `Failed: ${error.message}`,
  };
  const later = (settle) => new Promise((resolve) => setTimeout(resolve, 6000)).then(settle);
  const fail = (message) => () => {
    throw new Error(message);
  };

  test('it stays while it waits, gives the result back, and then counts its time', async () => {
    mount();
    let result;
    await call(
      () =>
        (result = toast.promise(
          later(() => 3),
          texts,
        )),
    );
    await pass(5900);
    expect([shown(), live()[0].dataset.loading]).toEqual([['Saving'], '']);
    await pass(4000);
    expect([shown(), await result]).toEqual([['Saved 3'], 3]);
    await pass(1500);
    expect(shown()).toEqual([]);
  });

  test.each([
    ['a rejection', () => Promise.reject(new Error('No room')), texts, 'Failed: No room'],
    ['a function that throws', fail('No file'), texts, 'Failed: No file'],
    [
      'a rejection with no message for it',
      () => Promise.reject(new Error('No room')),
      { loading: 'Saving' },
      'No room',
    ],
    ['a message that throws', async () => 1, { ...texts, success: fail('Bad'), error: fail('Worse') }, 'Worse'],
  ])('%s shows as an error, and is no unhandled rejection', async (_, work, options, text) => {
    mount();
    await call(() => toast.promise(work, options));
    expect([shown(), live()[0].dataset.tone]).toEqual([[text], 'critical']);
  });

  test('once it has been dismissed, only a failure shows', async () => {
    mount();
    await call(() => [
      toast.promise(
        later(() => 1),
        texts,
      ),
      toast.promise(later(fail('Late')), texts),
      toast.dismiss(),
    ]);
    await pass(6100);
    expect(shown()).toEqual(['Failed: Late']);
  });
});

test('an unstyled Toaster has unstyled toasts', async () => {
  const { container } = mount(<Toaster unstyled dismissLabel="Schließen" />);
  await call(() => toast.success('Saved', { description: 'Now', action: { label: 'Undo', onClick() {} } }));
  expect([container.querySelector('[class]'), container.querySelectorAll('[aria-label=Schließen]').length]).toEqual([
    null,
    1,
  ]);
});
