import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commandFacts } from './command-facts.js';
import { facts, type Fact } from './facts.js';
import { runTimeFacts, type MainEntry } from './run-time-facts.js';
import { stylesheetFacts } from './stylesheet-facts.js';
import { typeFacts } from './type-facts.js';

interface Manifest {
  name: string;
  bin: Record<string, string>;
  exports: Record<string, string | { types: string; default: string }>;
}

/** All that a program can rely on in a built package. It reads only what the package publishes. */
export async function readSurface(folder: string): Promise<Fact[]> {
  const { name, bin, exports }: Manifest = JSON.parse(readFileSync(resolve(folder, 'package.json'), 'utf8'));
  const entries = Object.entries(exports)
    .map(([path, target]) => ({
      specifier: name + path.slice(1),
      file: resolve(folder, typeof target === 'string' ? target : target.default),
    }))
    .filter(({ file }) => existsSync(file));

  const modules = new Map<string, object>();
  for (const { specifier, file } of entries.filter((entry) => entry.file.endsWith('.js'))) {
    modules.set(specifier, await import(pathToFileURL(file).href));
  }

  const { surface: types, styleProps } = typeFacts(resolve(folder), modules);
  const stylesheets = entries
    .filter(({ file }) => file.endsWith('.css'))
    .map(({ specifier, file }) => ({ specifier, css: readFileSync(file, 'utf8') }));

  return [
    ...facts(
      'the package',
      'has the entry',
      entries.map(({ specifier }) => specifier),
    ),
    ...Object.entries(bin).flatMap(([command, file]) => commandFacts(command, resolve(folder, file))),
    ...types,
    ...runTimeFacts(modules.get(name) as MainEntry, styleProps),
    ...stylesheetFacts(stylesheets, new Set(styleProps.keys())),
  ];
}
