import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';
import { frameFile } from '../playground/messages.js';

// Code in the frame can load nothing and send nothing.
const policy = `default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:; form-action 'none'`;

/** The frame's whole document. It has the development builds, for their warnings, and the packaged stylesheet, for any prop. */
async function buildFrame(): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    oxc: { jsx: { development: false } },
    build: {
      write: false,
      lib: { entry: resolve(import.meta.dirname, '../playground/frame/main.tsx'), formats: ['iife'], name: 'frame' },
    },
  })) as [Rolldown.RolldownOutput];
  // Inside a script element, these would end it or change how the rest is parsed.
  const script = output[0].code.replace(/<(?=\/?script|!--)/gi, '\\x3C');
  const styles = readFileSync(resolve(import.meta.dirname, '../../dist/styles.css'), 'utf8');
  // The sandbox opens no window, so with this `base` no link can replace the preview.
  return `<!DOCTYPE html><html lang="en"><head><meta http-equiv="Content-Security-Policy" content="${policy}"><base target="_blank"><title>Preview</title><style>body{margin:1.5rem}${styles}</style><script>${script}</script></head><body></body></html>`;
}

/**
 * Serves the document of the playground's frame as one text file. A sandboxed frame has no origin, so a static host
 * would refuse it module scripts. And as text, the file cannot be opened outside the sandbox.
 */
export function playgroundFrame(): Plugin {
  let frame: Promise<string> | undefined;
  return {
    name: 'site-playground-frame',
    configureServer(server) {
      server.middlewares.use(`/${frameFile}`, (_, response, next) => {
        (frame ??= buildFrame()).then((text) => response.setHeader('content-type', 'text/plain').end(text), next);
      });
    },
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: frameFile, source: await buildFrame() });
    },
  };
}
