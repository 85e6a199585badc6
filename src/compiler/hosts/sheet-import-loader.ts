/*
 * The loader for a stylesheet that imports Sheer's, under webpack and Turbopack. Tailwind and postcss-import resolve
 * an `@import` themselves, with no aliases. So this runs before them, and writes the path out.
 */
import { fileURLToPath } from 'node:url';
import { specifierFor } from './paths.js';

interface LoaderContext {
  resourcePath: string;
  /** Paths by specifier. */
  getOptions(): { sheets: Record<string, string | undefined> };
  callback(error: null, css: string, map?: unknown): void;
}

const sheetImport = /(@import\s*(?:url\(\s*)?)(["']?)(sheer-ui\/styles(?:\.layer)?\.css)\2/g;

export default function loader(this: LoaderContext, css: string, map?: unknown): void {
  const { sheets } = this.getOptions();
  const rewritten = css.replace(sheetImport, (written, before: string, _quote, specifier: string) => {
    const sheet = sheets[specifier];
    return sheet ? `${before}"${specifierFor(sheet, this.resourcePath)}"` : written;
  });
  this.callback(null, rewritten, map);
}

/** A bundler takes a loader by its path. */
loader.file = fileURLToPath(import.meta.url);
