import { relative } from 'node:path';

/** Where something was written: a file, and a token's path or a line in it. */
export interface Place {
  file: string;
  path?: string | undefined;
  /** Beside a path, where that may be written in several places. */
  lineNumber?: number | undefined;
}

export function below({ file, path }: Place, key: string): Place {
  return { file, path: `${path}.${key}` };
}

export function describe({ file, path, lineNumber }: Place): string {
  const near = relative('.', file);
  const shown = near && near.length < file.length ? near : file;
  return path ? `${shown}: ${path}${lineNumber ? ` (line ${lineNumber})` : ''}` : shown;
}

/** An error in the user's input. It is shown with no stack trace. */
export class BuildError extends Error {
  /** What is wrong, without the place or the fix. */
  readonly fault: string;

  /**
   * A fix that is expensive to find is given as a function, since an error in a token that is left out is never shown.
   */
  constructor(place: Place | undefined, cause: string, fix: string | (() => string)) {
    super();
    this.fault = cause.replace(/\.$/, '');
    const text = (): string =>
      `${place ? `${describe(place)}: ` : ''}${cause}\n  ${typeof fix === 'string' ? fix : fix()}`;
    // Vite writes to both. Replacing the stack reads the message, so that comes second.
    for (const key of ['stack', 'message']) {
      const set = (value: unknown): void => void Object.defineProperty(this, key, { value, writable: true });
      Object.defineProperty(this, key, { get: text, set, configurable: true });
    }
  }
}

/** A value that Sheer cannot use. A token file's token is then listed and left out. */
export class UnusableValue extends Error {}

export function show(value: unknown): string {
  const text = JSON.stringify(value) ?? String(value);
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

/** A list for a message, cut short after `most`. */
export function someOf(items: readonly string[], most = 5): string {
  const rest = items.length - most;
  return rest > 1 ? `${items.slice(0, most).join(', ')} and ${rest.toLocaleString('en')} more` : items.join(', ');
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}
