import type { Session } from './session.js';

/** Makes a function that runs `task` shortly after the last call to it, and never twice at once. */
export function settled(task: () => Promise<void>, delay = 100): () => void {
  let timer: NodeJS.Timeout | undefined;
  let last = Promise.resolve();
  return () => {
    clearTimeout(timer);
    // An editor saves in several steps, and an export writes several files.
    timer = setTimeout(() => void (last = last.then(task)), delay);
  };
}

/**
 * Calls back when an import has come to mean another file. It polls, since such a file may appear where nothing
 * watches: in another package, behind an alias, or among ignored files. It gives a function that stops that.
 */
export function pollImports(session: Session, onChange: () => void): () => void {
  let isStopped = false;
  async function poll(): Promise<void> {
    if (isStopped) return;
    if ((await session.noticeImports()) && !isStopped) onChange();
    later();
  }
  const later = (): unknown => setTimeout(() => void poll(), 1000).unref();
  later();
  return () => void (isStopped = true);
}
