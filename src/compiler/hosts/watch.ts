import { sep } from 'node:path';

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder + sep);
}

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
