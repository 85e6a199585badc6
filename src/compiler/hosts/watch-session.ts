import { dirname } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import { isWithin, realPath } from './paths.js';
import type { Session } from './session.js';
import { pollImports, settled } from './watch.js';

export interface WatchOptions {
  /** Updates the session, and reports what it gives or throws. */
  rebuild(): Promise<unknown>;
  /** Folders that change often and hold no source. */
  ignored?: readonly string[];
  /** Whether the watching alone keeps the process running. */
  persistent: boolean;
}

/** Rebuilds whenever something that a session has read changes. It gives a function that stops that. */
export async function watchSession(session: Session, options: WatchOptions): Promise<() => Promise<unknown>> {
  const watchers: FSWatcher[] = [];
  const watched = new Set<string>();
  const ignoredFolders = (options.ignored ?? []).map(realPath).filter((folder) => !isWithin(session.root, folder));

  async function watchNewPaths(): Promise<void> {
    const added = session.watched().filter((path) => !watched.has(path));
    if (!added.length) return;
    for (const path of added) watched.add(path);
    // A path is watched through its folder, so that one which does not exist yet is noticed too.
    const isWanted = (path: string, input: string): boolean =>
      isWithin(input, path) || session.isWatchedWith(input, path);
    const ignored = (path: string): boolean =>
      ignoredFolders.some((folder) => isWithin(path, folder)) || !added.some((input) => isWanted(path, input));
    const folders = [...new Set(added.map((path) => dirname(path)))];
    const watcher = watch(folders, { ignored, ignoreInitial: true, persistent: options.persistent });
    watchers.push(watcher);
    watcher.on('all', (event, file) => {
      if (session.notice(file, event === 'change')) (session.isTokenInput(file) ? afterTokens : afterSource)();
    });
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
  }

  const run = (): Promise<void> => options.rebuild().then(watchNewPaths);
  const [afterTokens, afterSource] = [settled(run), settled(run, 10)];
  await watchNewPaths();
  const stopPolling = pollImports(session, afterSource);
  return () => {
    stopPolling();
    return Promise.all(watchers.map((watcher) => watcher.close()));
  };
}
