import { renderToString } from 'react-dom/server';
import { loadDocument } from './document.js';
import { loadManual, loadReadme } from './manual.js';
import { routes } from './routes.js';

export const paths: string[] = routes.map(({ path }) => path);

export async function renderPage(path: string): Promise<string> {
  return `<!DOCTYPE html>${renderToString(await loadDocument(path))}`;
}

export function stylesheetOf(path: string): string {
  return routes.find((route) => route.path === path)?.stylesheet ?? 'imports.css';
}

/** The README and then every page of the manual, in the order of the site's navigation. */
export async function manualAsText(): Promise<string> {
  const names = paths.flatMap((path) => /^\/docs\/(.+)\/$/.exec(path)?.[1] ?? []);
  const pages = await Promise.all(names.map(async (name) => `<!-- ${name}.md -->\n\n${await loadManual(name)}`));
  return [await loadReadme(), ...pages].join('\n');
}
