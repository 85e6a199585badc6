import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const makeTempFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'sheer-')));
export const removeFolder = (folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
