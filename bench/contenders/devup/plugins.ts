// Devup UI's own extractor, in the smallest plugin that runs it.
import { codeExtract, getCss } from '@devup-ui/wasm';
import type { PluginOption } from 'vite';

const stylesheet = 'devup-ui.css';

export const plugins = (): PluginOption[] => [
  {
    name: 'devup-ui',
    enforce: 'pre',
    transform: (code, id) =>
      id.endsWith('devup/page.tsx')
        ? codeExtract(id, code, '@devup-ui/react', '/devup', true, false, false, {}).code
        : undefined,
    resolveId: (id) => (id.endsWith(stylesheet) ? `/${stylesheet}` : undefined),
    load: (id) => (id === `/${stylesheet}` ? getCss(null, false) : undefined),
  },
];
