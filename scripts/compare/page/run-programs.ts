// Runs in the browser: shows the programs of an app one at a time.
import { createElement, type ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { baseStyle, observePage, type ObservedElement } from './observe.js';

/** A scenario's `read` acts as a program would, and gives what that program would see. */
type Program = ComponentType & { read?: () => unknown };

export interface Observation {
  elements: ObservedElement[];
  results: Record<string, string>;
}

export interface PageApi {
  baseStyle: typeof baseStyle;
  /** Takes a flag for each program. Gives their observations as JSON, which crosses to Node faster than objects do. */
  runAll(haveEffects: boolean[]): Promise<string>;
}

/** Waits until the page has not changed for a few frames, as popups find their place in several steps. */
async function settle(): Promise<void> {
  let quietFrames = 0;
  const observer = new MutationObserver(() => (quietFrames = 0));
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  for (let frames = 0; quietFrames++ < 3 && frames < 120; frames++) await new Promise(requestAnimationFrame);
  observer.disconnect();
}

async function observe(program: Program, hasEffects: boolean): Promise<Observation> {
  const results: Record<string, string> = {};
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container, { onUncaughtError: () => void (results.outcome = 'throws') });
  flushSync(() => root.render(createElement(program)));
  if (hasEffects) await settle();
  const read = Object.entries((await program.read?.()) ?? {});
  for (const [name, value] of read) results[name] = JSON.stringify(value);
  // A scenario says what matters in it.
  const elements = program.read ? [] : observePage();
  root.unmount();
  container.remove();
  return { elements, results };
}

export function offerPrograms(programs: Program[]): void {
  const comparison: PageApi = {
    baseStyle,
    async runAll(haveEffects) {
      const observations: Observation[] = [];
      for (const [index, program] of programs.entries()) observations.push(await observe(program, haveEffects[index]!));
      return JSON.stringify(observations);
    },
  };
  Object.assign(window, { comparison });
}
