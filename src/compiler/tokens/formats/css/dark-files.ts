// A file or a folder called dark is that mode, as in the other formats.
import { basename, dirname, parse } from 'node:path';
import { readContexts } from '../contexts.js';
import type { Target } from './targets.js';

export function isNamedDark(file: string): boolean {
  return readContexts([parse(file).name], false)[0]!.mode === 'dark' || /^dark$/i.test(basename(dirname(file)));
}

/** Mutates a dark file's declarations to hold in that mode, unless they name modes themselves, and to win wherever the file stands. */
export function keepToDark(declarations: { targets: Target[] }[]): void {
  const isForDark = ({ modes: allowed }: Target): boolean => !allowed.includes('light');
  const saysSo = declarations.some(({ targets }) => targets.some((one) => isForDark(one) || one.switches.length));
  for (const declaration of declarations)
    declaration.targets = declaration.targets.map((target) =>
      !saysSo || isForDark(target) ? { ...target, modes: ['dark'], isRoot: false } : target,
    );
}
