import { auditMarkup, type Finding } from 'sheer-ui/audit';
import { sheer } from 'sheer-ui/vite';
import type { UserConfig } from 'vite';

export const viteConfig: UserConfig = {
  plugins: [
    sheer({ config: 'sheer.config.ts', sources: 'tokens.json', out: 'sheer', prune: true, content: ['*.html'] }),
  ],
};

export const nestingFaults = (root: ParentNode): Finding[] =>
  auditMarkup(root).filter(({ rule }) => rule === 'invalid-nesting');
