import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder + sep);
}

/** Whether a name after a slash starts with a dot. */
export function hasDotName(path: string): boolean {
  return /[\\/]\./.test(path);
}

/** A path with its symlinks followed, as bundlers name a file. It need not exist. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

export function isFile(path: string): boolean {
  try {
    return isAbsolute(path) && statSync(path).isFile();
  } catch {
    // Bundlers make up paths that no file system would take.
    return false;
  }
}

/** The specifier by which one file imports another. It is relative where it can be, since Turbopack takes no absolute path. */
export function specifierFor(target: string, importer: string): string {
  const path = relative(dirname(importer), target).replaceAll(sep, '/');
  return isAbsolute(path) || path.startsWith('../') ? path : `./${path}`;
}

/**
 * Whether watching a folder includes a path. Names that start with a dot belong to tools and are left out, except among
 * routes.
 */
export function isWatchedWith(folder: string, path: string, routeFolders: readonly string[] = []): boolean {
  const rest = path.slice(folder.length).replace(/[\\/]\.gitignore$/, '');
  if (!isWithin(path, folder) || /[\\/]node_modules/.test(rest)) return false;
  return !hasDotName(rest) || routeFolders.some((routes) => isWithin(path, routes));
}
