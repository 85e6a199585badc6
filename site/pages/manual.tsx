import type { ReactNode } from 'react';
import { Markdown } from '../parts/markdown.js';

const files = import.meta.glob<string>(['../../docs/*.md', '../../README.md', '../../CONTRIBUTING.md'], {
  import: 'default',
  query: '?raw',
});
const outside: Record<string, string> = { 'getting-started': 'README', contributing: 'CONTRIBUTING' };

export function loadManual(name: string): Promise<string> {
  return files[`../../${outside[name] ?? `docs/${name}`}.md`]!();
}

export async function manualPage(name: string): Promise<ReactNode> {
  return <Markdown text={await loadManual(name)} />;
}
