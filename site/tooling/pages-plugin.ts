import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createServer, type Manifest, type Plugin, type ResolvedConfig, type ViteDevServer } from 'vite';
import type * as Server from '../server.js';
import { reference } from './reference-plugin.js';
import { searchIndex } from './search-index.js';

function loadServer(server: ViteDevServer): Promise<typeof Server> {
  return server.ssrLoadModule('/server.ts') as Promise<typeof Server>;
}

function withAssets(html: string, stylesheet: string, ...scripts: string[]): string {
  const tags = scripts.map((script) => `<script type="module" src="${script}"></script>`).join('');
  return html.replace('</head>', `<link rel="stylesheet" href="${stylesheet}">${tags}</head>`);
}

async function renderAll({ paths, renderPage }: typeof Server): Promise<Map<string, string>> {
  const rendered = new Map<string, string>();
  for (const path of paths) rendered.set(path, await renderPage(path));
  return rendered;
}

/** Answers a development server's requests for pages, for llms.txt and for the search index. */
function respondWith(
  server: ViteDevServer,
): (path: string) => Promise<[type: string, body: string | Uint8Array | undefined]> {
  // It takes every page to be rendered, so it is made at the first search, and not again after an edit.
  let index: ReturnType<typeof searchIndex> | undefined;
  return async (path) => {
    const site = await loadServer(server);
    if (path === '/llms.txt') return ['text/plain', await site.manualAsText()];
    if (path.startsWith('/pagefind/')) {
      index ??= renderAll(site).then(searchIndex);
      return [path.endsWith('.js') ? 'text/javascript' : 'application/octet-stream', (await index).get(path)];
    }
    const page = path.replace(/\/?$/, '/');
    if (!site.paths.includes(page)) return ['text/html', undefined];
    const html = await site.renderPage(page);
    return ['text/html', withAssets(html, `/${site.stylesheetOf(page)}`, '/@vite/client', '/main.ts')];
  };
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

    configureServer: (server) => () => {
      const respond = respondWith(server);
      server.middlewares.use((request, response, next) => {
        respond(new URL(request.url ?? '/', 'http://localhost').pathname).then(([type, body]) => {
          if (body === undefined) return next();
          response.setHeader('content-type', `${type}; charset=utf-8`).end(body);
        }, next);
      });
    },

    async writeBundle() {
      const { root, base, build } = config;
      const out = resolve(root, build.outDir);
      const manifest = JSON.parse(readFileSync(join(out, '.vite/manifest.json'), 'utf8')) as Manifest;
      rmSync(join(out, '.vite'), { recursive: true });
      const asset = (name: string): string => base + manifest[name]!.file;
      const write = (path: string, content: string | Uint8Array): void => {
        mkdirSync(dirname(join(out, path)), { recursive: true });
        writeFileSync(join(out, path), content);
      };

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
        const site = await loadServer(server);
        const rendered = await renderAll(site);
        for (const [path, html] of rendered)
          write(`${path}index.html`, withAssets(html, asset(site.stylesheetOf(path)), asset('main.ts')));
        for (const [path, content] of await searchIndex(rendered)) write(path, content);
        write('llms.txt', await site.manualAsText());
      } finally {
        await server.close();
      }
    },
  };
}
