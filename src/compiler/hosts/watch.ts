import { dirname, sep } from 'node:path';
import { watch } from 'chokidar';

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder + sep);
}

/** Makes a function that runs `task` shortly after the last call to it, and never twice at once. */
export function settled(task: () => Promise<void>): () => void {
  let timer: NodeJS.Timeout | undefined;
  let last = Promise.resolve();
  return () => {
    clearTimeout(timer);
    // An editor saves in several steps, and an export writes several files.
    timer = setTimeout(() => void (last = last.then(task)), 100);
  };
}

/** Runs `build` now, and again whenever one of the `inputs` that it has named changes. */
export async function buildOnChange(build: () => Promise<unknown>, inputs: Set<string>, out: string): Promise<void> {
  const watched = new Set<string>();
  // A path is watched through its folder, so that one which does not exist yet is noticed too.
  const ignored = (path: string): boolean =>
    isWithin(path, out) ||
    ![...inputs].some(
      (input) =>
        isWithin(input, path) || (isWithin(path, input) && !/[\\/](node_modules|\.)/.test(path.slice(input.length))),
    );

  async function run(): Promise<void> {
    await build();
    const added = [...inputs].filter((input) => !watched.has(input));
    if (!added.length) return;
    for (const input of added) watched.add(input);
    const folders = new Set(added.map((input) => dirname(input)));
    const watcher = watch([...folders], { ignored, ignoreInitial: true }).on('all', schedule);
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
  }
  const schedule = settled(run);
  await run();
}
