// The checks that every syntax must pass, whichever parser reads it.
import { BuildError, show } from '../build-error.js';
import { isProse, type JsonObject } from '../json.js';
import { limits } from '../limits.js';

export class InvalidSyntax extends BuildError {
  constructor(file: string, syntax: string, fault: string, line: number, column: number) {
    super(
      { file, path: `line ${line}, column ${column}` },
      `this is not valid ${syntax} (${fault}).`,
      'Correct it there, or export the file again.',
    );
  }
}

export function nestedTooDeep(file: string, line: number): BuildError {
  return new BuildError(
    { file, path: `line ${line}` },
    `it nests over ${limits.depth} levels deep.`,
    'Flatten the groups.',
  );
}

/** Takes a parser's events, with lines counted from 1. */
export interface DataBuilder {
  enter(kind: 'object' | 'array', line: number): void;
  leave(): void;
  key(name: string, line: number): void;
  value(value: unknown): void;
  result(): unknown;
}

/** A prototype with no names, so that any key is a token's. An object still has a text, for where a file has one in place of a word. */
const bare = Object.create(null, { [Symbol.toPrimitive]: { value: () => 'an object' } }) as object;

/** What pasting from a page leaves around a key. */
const unseen = /^[\u00a0\u200b\ufeff]+|(?<![\u00a0\u200b\ufeff])[\u00a0\u200b\ufeff]+$/g;

interface Frame {
  container: unknown[] | JsonObject;
  key: string;
  line: number;
}

/** A repeated key is an error where it would hide a value. */
export function createDataBuilder(file: string): DataBuilder {
  const top: unknown[] = [];
  const open: Frame[] = [{ container: top, key: '', line: 1 }];

  function add(value: unknown): void {
    const { container, key, line } = open.at(-1)!;
    if (Array.isArray(container)) return void container.push(value);
    if (key in container && !isProse(key) && JSON.stringify(container[key]) !== JSON.stringify(value)) {
      const keys = open.slice(1).map((frame) => (Array.isArray(frame.container) ? frame.container.length : frame.key));
      throw new BuildError(
        { file, path: keys.join('.') },
        `${show(key)} is written twice, the second time on line ${line}.`,
        'Rename or remove one.',
      );
    }
    container[key] = value;
  }

  return {
    enter(kind, line) {
      if (open.length > limits.depth) throw nestedTooDeep(file, line);
      open.push({ container: kind === 'array' ? [] : (Object.create(bare) as JsonObject), key: '', line });
    },
    leave: () => add(open.pop()!.container),
    key: (name, line) => void Object.assign(open.at(-1)!, { key: name.normalize('NFC').replace(unseen, ''), line }),
    value: (value) => add(typeof value === 'string' ? value.normalize('NFC') : value),
    result: () => top[0],
  };
}
