import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Defer } from './driver.js';

/** A folder for a browser's own files, which goes when the browser does. */
export function scratchFolder(name: string, defer: Defer): string {
  const folder = mkdtempSync(join(tmpdir(), `sheer-${name}-`));
  const remove = () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  defer(remove);
  // An interrupted Vitest exits without closing its browser.
  process.once('exit', remove);
  return folder;
}
