import { readFileSync, statSync } from 'node:fs';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { BuildError, show } from '../build-error.js';
import type { JsonObject } from '../json.js';
import { limits } from '../limits.js';

/** Text in UTF-8 or UTF-16, with or without a byte-order mark. JSON and code start with ASCII. */
export function decodeText(bytes: Uint8Array, fatal: boolean): string {
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding, { fatal }).decode(bytes);
}

function readText(file: string): string {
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

/** Reads JSON that may have comments and trailing commas. A repeated key is an error, since it would hide a token. */
export function readJson(file: string): unknown {
  const top: unknown[] = [];
  const open: (unknown[] | JsonObject)[] = [top];
  let key = '';

  const add = (value: unknown): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const enter = (container: unknown[] | JsonObject, line: number): void => {
    add(container);
    if (open.push(container) <= limits.depth + 1) return;
    throw new BuildError(
      { file, path: `line ${line + 1}` },
      `it nests over ${limits.depth} levels deep.`,
      'Flatten the groups.',
    );
  };

  visit(
    readText(file),
    {
      onObjectBegin: (_offset, _length, line) => enter(Object.create(null) as JsonObject, line),
      onArrayBegin: (_offset, _length, line) => enter([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: (value: unknown) => add(typeof value === 'string' ? value.normalize('NFC') : value),
      onObjectProperty(name, _offset, _length, line, _column, pathTo) {
        key = name.normalize('NFC');
        if (!(key in open.at(-1)!)) return;
        const path = [...pathTo(), key].join('.');
        throw new BuildError(
          { file, path },
          `${show(key)} is written twice, the second time on line ${line + 1}.`,
          'Rename or remove one.',
        );
      },
      onError(code, _offset, _length, line, column) {
        const fault = printParseErrorCode(code)
          .replace(/(?<=.)[A-Z]/g, ' $&')
          .toLowerCase();
        const path = `line ${line + 1}, column ${column + 1}`;
        throw new BuildError(
          { file, path },
          `this is not valid JSON (${fault}).`,
          'Correct it there, or export the file again.',
        );
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0];
}
