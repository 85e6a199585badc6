// The files that Next.js loads by their place and name, with no import.
import { basename, join } from 'node:path';
import type { Routes } from './app/start-files.js';
import { isWithin } from './paths.js';

/** In the App Router, any other file may stand beside these, such as a test. */
const appFile = /^(page|layout|template|default|loading|route|forbidden|unauthorized|(global-)?(error|not-found))$/;

const foldersNamed = (root: string, name: string): string[] => [join(root, name), join(root, 'src', name)];

export function routeFolders(root: string): string[] {
  return [...foldersNamed(root, 'app'), ...foldersNamed(root, 'pages')];
}

export function nextRoutes(root: string, pageExtensions: readonly string[] = ['tsx', 'ts', 'jsx', 'js']): Routes {
  const [app, pages] = [foldersNamed(root, 'app'), foldersNamed(root, 'pages')];
  function has(file: string): boolean {
    const isIn = (folders: string[]): boolean => folders.some((folder) => isWithin(file, folder));
    const endings = file.endsWith('.d.ts') ? [] : pageExtensions.filter((ending) => file.endsWith(`.${ending}`));
    return endings.some((ending) => isIn(pages) || (isIn(app) && appFile.test(basename(file, `.${ending}`))));
  }
  return { folders: [...app, ...pages], has };
}
