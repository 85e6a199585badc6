import { basename } from 'node:path';
import { InvalidSyntax } from './data-builder.js';
import { parseJson } from './parse-json.js';
import { parseJson5 } from './parse-json5.js';
import { parseYaml } from './parse-yaml.js';
import { readText } from './text.js';

export const tokenFileEnding = /\.(json[c5]?|tokens|ya?ml)$/i;

/** A file's name without its endings. */
export function fileLabel(file: string): string {
  return basename(file)
    .replace(tokenFileEnding, '')
    .replace(/\.tokens$/i, '');
}

function parse(file: string): unknown {
  const text = readText(file);
  if (/\.ya?ml$/i.test(file)) return parseYaml(file, text);
  if (/\.json5$/i.test(file)) return parseJson5(file, text);
  try {
    return parseJson(file, text);
  } catch (error) {
    if (!(error instanceof InvalidSyntax)) throw error;
    // Style Dictionary reads every `.json` file as JSON5.
    try {
      return parseJson5(file, text);
    } catch (second) {
      throw second instanceof InvalidSyntax ? error : second;
    }
  }
}

/** Gives the data in a file. */
export type ReadDocument = (file: string) => unknown;

/** Parses each file once. `onRead` is called with it first, so that a watcher knows even one that is broken. */
export function createDocumentReader(onRead: (file: string) => void): ReadDocument {
  const documents = new Map<string, unknown>();
  return (file) => {
    onRead(file);
    if (!documents.has(file)) documents.set(file, parse(file));
    return documents.get(file);
  };
}
