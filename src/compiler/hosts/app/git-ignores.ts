// What git ignores in an app. Only `.gitignore` files are read, so a copy with no repository gives the same answers.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ignore from 'ignore';
import { isFile, isWithin } from '../paths.js';

/** One `.gitignore`. It gives `undefined` where no pattern matches. A folder's path ends in a slash. */
type Rules = (path: string, ending?: '/') => boolean | undefined;

function readRules(folder: string): Rules[] {
  const file = join(folder, '.gitignore');
  if (!isFile(file)) return [];
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(readFileSync(file, 'utf8'));
  const rules: Rules = (path, ending) => {
    const { ignored, unignored } = patterns.test(relative(folder, path).replaceAll(sep, '/') + (ending ?? ''));
    return ignored || (unignored ? false : undefined);
  };
  return [rules];
}

/** Those of a folder and all above it in its repository, the nearest first. */
function rulesFrom(folder: string): Rules[] {
  const isTop = existsSync(join(folder, '.git')) || dirname(folder) === folder;
  return [...readRules(folder), ...(isTop ? [] : rulesFrom(dirname(folder)))];
}

/** The nearest file that has a matching pattern decides. */
function isIgnoredBy(all: Rules[], path: string, ending?: '/'): boolean {
  return all.reduce<boolean | undefined>((answer, rules) => answer ?? rules(path, ending), undefined) ?? false;
}

/** Makes a test for the files below `root`. It reads each `.gitignore` once. */
export function gitIgnores(root: string): (file: string) => boolean {
  // Rules that ignore the app itself say nothing of what is source in it.
  const atRoot = rulesFrom(root).filter((rules) => !rules(join(root, 'package.json')));
  const known = new Map<string, Rules[] | 'ignored'>([[root, atRoot]]);

  function rulesIn(folder: string): Rules[] | 'ignored' {
    if (!known.has(folder)) {
      const outer = rulesIn(dirname(folder));
      if (outer === 'ignored' || isIgnoredBy(outer, folder, '/')) known.set(folder, 'ignored');
      // Where a nearer file brought the folder back, a further one would still ignore all that is in it.
      else known.set(folder, [...readRules(folder), ...outer.filter((rules) => !rules(folder, '/'))]);
    }
    return known.get(folder)!;
  }

  return (file) => {
    if (!isWithin(dirname(file), root)) return false;
    const rules = rulesIn(dirname(file));
    return rules === 'ignored' || isIgnoredBy(rules, file);
  };
}
