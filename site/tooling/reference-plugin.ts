import type { Plugin } from 'vite';
import { readReference } from '../../scripts/reference/read-reference.js';

/** Gives the pages the library's props and tokens, as the module `virtual:reference`. */
export function reference(): Plugin {
  return {
    name: 'site-reference',
    resolveId: (id) => (id === 'virtual:reference' ? `\0${id}` : undefined),
    load: (id) => (id === '\0virtual:reference' ? `export default ${JSON.stringify(readReference())}` : undefined),
  };
}
