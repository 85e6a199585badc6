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
  constructor(place: Place | undefined, cause: string, mend: string) {
    super(`${place ? `${describe(place)}: ` : ''}${cause}\n  ${mend}`);
    this.stack = this.message;
  }
}

/** A value that Sheer cannot use. A token file's token is then listed and left out. */
export class UnusableValue extends Error {}

export function show(value: unknown): string {
  const text = JSON.stringify(value) ?? String(value);
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}
