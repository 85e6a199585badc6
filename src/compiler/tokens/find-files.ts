import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';

/** The files that a path, a folder or a glob stands for, in a fixed order. `inFolder` is the glob for a folder. */
export function findFiles(pattern: string, root: string, inFolder: string, ignore: string[] = []): string[] {
  const path = resolve(root, pattern);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return [path];
  const [glob, cwd] = stats ? [inFolder, path] : [pattern, root];
  const packages = glob.includes('node_modules') ? [] : ['**/node_modules/**'];
  return globSync(glob, { cwd, absolute: true, ignore: [...packages, ...ignore] })
    .map((file) => resolve(file))
    .toSorted();
}

/** The folder or file under which all that a pattern matches lies. */
export function baseOf(pattern: string, root: string): string {
  return resolve(root, pattern.replace(/[^/]*[*?{[].*/, ''));
}
