import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createJiti } from 'jiti';
import { scales } from '../../../tokens/scales.js';
import { BuildError, show } from '../build-error.js';
import type { Config } from './config.js';
import { asObject, isObject } from '../json.js';
import { importsIn } from '../imports.js';
import { decodeText } from '../files/text.js';

/** Where a config may be, in order of preference. */
export function configPaths(root: string): string[] {
  return ['ts', 'mts', 'js', 'mjs'].map((ending) => join(root, `sheer.config.${ending}`));
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isListOf = (value: unknown, test: (member: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(test);
const isScale = (value: unknown): boolean => scales.some((scale) => scale === value);
const isGroup = (group: unknown): boolean =>
  group === false || isScale(group) || (isScale(asObject(group).scale) && isText(asObject(group).prefix));

const options: Record<keyof Config, [test: (value: unknown) => boolean, expected: string]> = {
  brand: [isObject, 'an object such as { accent: "#0b3d91" }'],
  tones: [isObject, 'an object such as { info: "#0284c7" }'],
  tokens: [isObject, 'an object of scales'],
  sources: [(value) => isText(value) || isListOf(value, isText), 'a path or an array of paths'],
  groups: [
    (value) => isObject(value) && Object.values(value).every(isGroup),
    `an object whose values are false, { scale, prefix } or a scale (${scales.join(', ')})`,
  ],
  themes: [
    (value) => isObject(value) && Object.values(value).every(isObject),
    'an object of themes, each an object of scales',
  ],
  axes: [
    (value) => isObject(value) && Object.values(value).every((names) => isListOf(names, isText)),
    'an object of arrays of theme names',
  ],
  defaultThemes: [(value) => isListOf(value, isText), 'an array of theme names'],
  sets: [(value) => isListOf(value, isText), 'an array of names of sets'],
  breakpoints: [isObject, 'an object of widths'],
  conditions: [
    (value) => isObject(value) && Object.values(value).every(isText),
    'an object of selectors and queries, each a string',
  ],
  components: [isObject, 'an object of components'],
  animations: [
    (value) => isObject(value) && Object.values(value).every(isObject),
    'an object of animations, each an object with keyframes',
  ],
  keep: [
    (value) => isListOf(value, (name) => isText(name) || name instanceof RegExp),
    'an array of strings and regular expressions',
  ],
  hideDefaults: [(value) => typeof value === 'boolean', 'true or false'],
};

function checkConfig(file: string, config: unknown): Config {
  if (!isObject(config))
    throw new BuildError(
      { file },
      'it has no config as its default export.',
      'Write its options as one: export default { tokens: {} };',
    );
  for (const [path, value] of Object.entries(config)) {
    if (!Object.hasOwn(options, path))
      throw new BuildError(
        { file, path },
        'there is no such option.',
        `The options are ${Object.keys(options).join(', ')}.`,
      );
    const [test, expected] = options[path as keyof Config];
    if (value !== undefined && !test(value))
      throw new BuildError({ file, path }, `${show(value)} does not fit.`, `Give ${expected}.`);
  }
  return config;
}

/** Runs a config. `onRead` is called with it, and with each file that it imports by a relative path. */
export async function loadConfig(file: string, onRead: (file: string) => void): Promise<Config> {
  if (!existsSync(file)) throw new BuildError({ file }, 'there is no such file.', 'Check the path of the config.');
  const jiti = createJiti(file, { moduleCache: false, fsCache: false, interopDefault: false });
  const textOf = (path: string): string => decodeText(readFileSync(path), false);

  const files = new Set([file]);
  for (const importer of files) {
    onRead(importer);
    for (const specifier of importsIn(textOf(importer)).filter((path) => path[0] === '.')) {
      const url = jiti.esmResolve(specifier, { parentURL: pathToFileURL(importer), try: true });
      if (url) files.add(fileURLToPath(url));
    }
  }

  try {
    // Evaluated from its text, since Node would keep the first version of a module that it imported.
    const module = await jiti.evalModule(textOf(file), { filename: file, async: true, forceTranspile: true });
    return checkConfig(file, asObject(module).default);
  } catch (error) {
    if (error instanceof BuildError) throw error;
    const [message] = (error instanceof Error ? error.message : String(error)).split('\nRequire stack');
    throw new BuildError({ file }, `it failed to load: ${message?.replace(/\s+/g, ' ')}`, 'Correct the config.');
  }
}
