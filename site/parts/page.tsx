import type { ReactNode } from 'react';
import { Box, Link, Theme, ThemeScript, VisuallyHidden } from 'sheer-ui';
import { href } from '../links.js';

/** The elements that every page has, from `html` down. */
export function Page({ path, title, children }: { path: string; title: string; children: ReactNode }): ReactNode {
  return (
    <Theme as="html" lang="en" mode="system" data-path={path}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <link rel="icon" href={href('/icon.svg')} />
        <ThemeScript />
      </head>
      <Box as="body" margin="none">
        <VisuallyHidden focusable>
          <Link href="#main" position="absolute" zIndex="overlay" padding="small" background="surface">
            Skip to content
          </Link>
        </VisuallyHidden>
        {children}
      </Box>
    </Theme>
  );
}
