// Apps of a few lines, in which each file asks for a padding of its own. So the rules tell which files were read.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sheer } from 'sheer-ui/vite';
import { build, createServer } from 'vite';
import { expect, onTestFinished } from 'vitest';

export const padded = (size) =>
  `import { Box } from 'sheer-ui'; export const Padded = () => <Box padding="${size}" />;`;
/** Its padding is what its callers give as `room`. */
export const framed = "import { Box } from 'sheer-ui'; export const Frame = ({ room }) => <Box padding={room} />;";
export const paddingsIn = (css) => [...new Set<string>(css.match(/(?<=\.sh-padding-)\w+/g))].toSorted();
export const paddingsOf = (...path) => paddingsIn(readFileSync(join(...path), 'utf8'));

export const main = "import 'sheer-ui/styles.css';";

/** The CSS that Vite builds from `main.js`. */
export async function buildCss(root, options = {}, config = {}) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [sheer(options)],
    build: {
      write: false,
      rolldownOptions: {
        input: join(root, 'main.js'),
        external: [/^react/, 'sheer-ui'],
        checks: { pluginTimings: false },
      },
    },
    ...config,
  });
  return String(output.find(({ fileName }) => fileName.endsWith('.css')).source);
}

/** Starts Vite's server with no port, and gives a function that reads the stylesheet as a page would. */
export async function serveCss(root, options = {}) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [sheer(options)],
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  await expect.poll(() => server.watcher.getWatched()[server.config.root]).toContain('main.js');
  const { client } = server.environments;
  return async () => {
    const [, url] = /"([^"]*styles\.css[^"]*)"/.exec((await client.transformRequest('/main.js')).code);
    return (await client.transformRequest(url)).code;
  };
}
