import type { ReactNode } from 'react';
import { Box, Link, Theme, ThemeScript, VisuallyHidden } from 'sheer-ui';
import { href } from './links.js';
import { Frame } from './parts/frame.js';
import { routes } from './routes.js';

/** The whole page at a path, for the server to render and the browser to hydrate. */
export async function loadDocument(path: string): Promise<ReactNode> {
  const route = routes.find((candidate) => candidate.path === path)!;
  const content = await route.load();
  return (
    <Theme as="html" lang="en" mode="system" data-path={path}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>
          {path === '/' ? 'Sheer: styling and layout for React, with no wrappers' : `${route.title} · Sheer`}
        </title>
        <link rel="icon" href={href('/icon.svg')} />
        <ThemeScript />
      </head>
      <Box as="body" margin="none">
        <VisuallyHidden focusable>
          <Link href="#main" position="absolute" zIndex="overlay" padding="small" background="surface">
            Skip to content
          </Link>
        </VisuallyHidden>
        {route.bare ? content : <Frame route={route}>{content}</Frame>}
      </Box>
    </Theme>
  );
}
