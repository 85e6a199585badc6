import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { makeTempFolder, removeFolder } from './temp-folder.js';

/** Text and bytes are written as they are, and anything else as JSON. */
export function writeTree(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2),
    );
  }
  return folder;
}

/** A folder outside the checkout with these files in it, until the test ends. */
export function scratch(files = {}) {
  const folder = makeTempFolder();
  onTestFinished(() => removeFolder(folder));
  return writeTree(folder, files);
}
