import { Page } from 'contender';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { makeCards } from './cards.js';

const rounds = [makeCards(1000, 0), makeCards(1000, 1)];

/** Milliseconds to mount the page and to update every card: for script alone, and with style and layout. */
function measure(): number[] {
  const host = document.body.appendChild(document.createElement('div'));
  const root = createRoot(host);
  const times = rounds.flatMap((cards) => {
    const start = performance.now();
    flushSync(() => root.render(<Page cards={cards} />));
    const script = performance.now() - start;
    host.getBoundingClientRect();
    return [script, performance.now() - start];
  });
  root.unmount();
  host.remove();
  // So that this page collects no garbage while another is measured.
  gc!();
  return times;
}

Object.assign(window, { measure });
