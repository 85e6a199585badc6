import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createServer, type Manifest, type Plugin, type ResolvedConfig, type ViteDevServer } from 'vite';
import type * as Server from '../server.js';
import { reference } from './reference-plugin.js';

// The README's picture, at the path that it has in the repository.
const screenshot = '/docs/screenshot.png';

function loadServer(server: ViteDevServer): Promise<typeof Server> {
  return server.ssrLoadModule('/server.ts') as Promise<typeof Server>;
}

function withAssets(html: string, stylesheet: string, ...scripts: string[]): string {
  const tags = scripts.map((script) => `<script type="module" src="${script}"></script>`).join('');
  return html.replace('</head>', `<link rel="stylesheet" href="${stylesheet}">${tags}</head>`);
}

/** Renders each page on request in development, and to a file of its own in a build. */
export function pages(): Plugin {
  let config: ResolvedConfig;
  /** Each module of the build, as Sheer's plugin left it. */
  const compiled = new Map<string, string>();
  return {
    name: 'site-pages',
    enforce: 'pre',
    configResolved: (resolved) => void (config = resolved),
    transform: { filter: { id: /\.tsx$|compiled-elements/ }, handler: (code, id) => void compiled.set(id, code) },

    configureServer: (server) => () =>
      server.middlewares.use((request, response, next) => {
        if (request.url === screenshot) return void response.end(readFileSync(join(config.root, '..', screenshot)));
        const path = new URL(request.url ?? '/', 'http://localhost').pathname.replace(/\/?$/, '/');
        loadServer(server)
          .then(async ({ paths, renderPage, stylesheetOf }) => {
            if (!paths.includes(path)) return next();
            response.setHeader('content-type', 'text/html; charset=utf-8');
            response.end(withAssets(await renderPage(path), `/${stylesheetOf(path)}`, '/@vite/client', '/main.ts'));
          })
          .catch(next);
      }),

    async writeBundle() {
      const { root, base, build } = config;
      const out = resolve(root, build.outDir);
      const manifest = JSON.parse(readFileSync(join(out, '.vite/manifest.json'), 'utf8')) as Manifest;
      rmSync(join(out, '.vite'), { recursive: true });
      const asset = (name: string): string => base + manifest[name]!.file;

      const server = await createServer({
        root,
        base,
        configFile: false,
        // The pages come from the same compiled code that hydrates them.
        plugins: [
          reference(),
          { name: 'compiled', resolveId: (id) => (compiled.has(id) ? id : null), load: (id) => compiled.get(id) },
        ],
        oxc: { jsx: { development: false } },
        optimizeDeps: { noDiscovery: true },
        server: { middlewareMode: true, ws: false },
      });
      try {
        const { paths, renderPage, stylesheetOf } = await loadServer(server);
        for (const path of paths) {
          mkdirSync(join(out, path), { recursive: true });
          writeFileSync(
            join(out, path, 'index.html'),
            withAssets(await renderPage(path), asset(stylesheetOf(path)), asset('main.ts')),
          );
        }
        copyFileSync(join(root, '..', screenshot), join(out, screenshot));
      } finally {
        await server.close();
      }
    },
  };
}
