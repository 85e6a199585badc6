import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';

/** Renders into the document until the test ends. */
export function render(node) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const rerender = (next) => flushSync(() => root.render(next));
  rerender(node);
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  return {
    container,
    rerender,
    get element() {
      return container.firstElementChild as HTMLElement;
    },
  };
}

export const byId = (id) => document.getElementById(id)!;
