import { readFileSync, statSync } from 'node:fs';
import { BuildError } from '../build-error.js';
import { limits } from '../limits.js';

/** Text in UTF-8 or UTF-16, with or without a byte-order mark. JSON and code start with ASCII. */
export function decodeText(bytes: Uint8Array, fatal: boolean): string {
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding, { fatal }).decode(bytes);
}

export function readText(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new BuildError({ file }, 'there is no such file.', 'Check the path.');
  if (stats.size > limits.fileBytes) {
    throw new BuildError(
      { file },
      `the file is over ${limits.fileBytes / 2 ** 20} MB.`,
      'Split it, or export fewer collections.',
    );
  }
  const bytes = readFileSync(file);
  try {
    // Composed, so that an accent matches however an editor or a file system stored it.
    return decodeText(bytes, true).normalize('NFC');
  } catch {
    throw new BuildError({ file }, 'the file is not UTF-8 or UTF-16 text.', 'Save it as UTF-8.');
  }
}
