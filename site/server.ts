import { renderToString } from 'react-dom/server';
import { loadDocument } from './document.js';
import { routes } from './routes.js';

export const paths: string[] = routes.map(({ path }) => path);

export async function renderPage(path: string): Promise<string> {
  return `<!DOCTYPE html>${renderToString(await loadDocument(path))}`;
}

export function stylesheetOf(path: string): string {
  return routes.find((route) => route.path === path)?.stylesheet ?? 'imports.css';
}
