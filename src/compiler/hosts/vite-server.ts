// Keeps the stylesheet of Vite's development server up to date.
import { join } from 'node:path';
import type { ViteDevServer } from 'vite';
import type { Loaded } from './app/app-source.js';
import { isWithin } from './paths.js';
import { sheetNames } from './plugin-session.js';
import type { Session } from './session.js';
import { announceStylesheet } from './sheets-folder.js';
import { pollImports, settled } from './watch.js';

export interface Serving {
  changed(file: string, isEdit: boolean): Promise<void>;
  loaded(modules: Loaded[]): void;
  close(): void;
}

/** `build` updates the session, and gives its CSS. */
export async function serve(server: ViteDevServer, session: Session, build: () => Promise<string>): Promise<Serving> {
  const watched = new Set<string>();
  let served: string | undefined = await build();
  let isClosed = false;

  // Vite watches the root. Adding a path in it that does not exist yet can hide every other new file there from chokidar.
  function watchNewPaths(): void {
    const added = session.watched().filter((path) => !isWithin(path, session.root) && !watched.has(path));
    for (const path of added) watched.add(path);
    if (added.length && !isClosed) server.watcher.add(added);
  }

  /** No error may stop the server. Once that is closed, the folder may be another's. */
  async function refresh(): Promise<void> {
    if (isClosed) return;
    try {
      const css = await build();
      // Vite does not watch `node_modules`.
      if (css !== served) for (const name of sheetNames) server.watcher.emit('change', join(session.sheets, name));
      served = css;
    } catch (error) {
      const { message } = error as Error;
      // The next good stylesheet takes the overlay away, even if it is the same as the last.
      served = undefined;
      server.config.logger.error(`[sheer] ${message}`);
      server.ws.send({ type: 'error', err: { message, stack: '', plugin: 'sheer' } });
    }
    watchNewPaths();
  }
  const refreshSoon = settled(refresh);

  watchNewPaths();
  const stopPolling = pollImports(session, refreshSoon);
  // A test may use props that the app does not.
  const retract = server.config.mode === 'test' ? undefined : announceStylesheet(session.sheets);
  return {
    async changed(file, isEdit) {
      if (!session.notice(file, isEdit)) return;
      if (session.isTokenInput(file)) refreshSoon();
      else await refresh();
    },
    loaded(modules) {
      if (session.addLoaded(modules).length) refreshSoon();
    },
    close() {
      isClosed = true;
      stopPolling();
      retract?.();
    },
  };
}
