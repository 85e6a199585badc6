import { relative } from 'node:path';

/** Where something was written: a file, and a token's path or a line in it. */
export interface Place {
  file: string;
  path?: string | undefined;
}

export function describe({ file, path }: Place): string {
  const near = relative('.', file);
  const shown = near && near.length < file.length ? near : file;
  return path ? `${shown}: ${path}` : shown;
}

/** A fault in the user's input. It is shown with no stack trace. */
export class BuildError extends Error {
  /** What is wrong, without the place or the mend. */
  readonly fault: string;

  constructor(place: Place | undefined, cause: string, mend: string) {
    super(`${place ? `${describe(place)}: ` : ''}${cause}\n  ${mend}`);
    this.fault = cause.replace(/\.$/, '');
    this.stack = this.message;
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
