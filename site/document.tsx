import type { ReactNode } from 'react';
import { Frame } from './parts/frame.js';
import { Page } from './parts/page.js';
import { routes } from './routes.js';

/** The whole page at a path, for the server to render and the browser to hydrate. */
export async function loadDocument(path: string): Promise<ReactNode> {
  const route = routes.find((candidate) => candidate.path === path)!;
  const content = await route.load();
  const title = path === '/' ? 'Sheer: styling and layout for React, with no wrappers' : `${route.title} · Sheer`;
  return (
    <Page path={path} title={title}>
      {route.bare ? content : <Frame route={route}>{content}</Frame>}
    </Page>
  );
}
