import { dirname, resolve } from 'node:path';
import { BuildError, show, type Place } from '../build-error.js';
import { decodePercent } from '../json.js';

/** The file that a `$ref` points into. */
export function fileOfReference(reference: string, from: Place): string {
  if (/^[a-z][\w+.-]+:/i.test(reference)) {
    throw new BuildError(
      from,
      `${show(reference)} is a URL, and Sheer fetches nothing.`,
      'Save the file beside this one, and refer to it by its path.',
    );
  }
  const [path] = reference.split('#');
  return path ? resolve(dirname(from.file), decodePercent(path)) : from.file;
}
