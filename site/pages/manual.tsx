import type { ReactNode } from 'react';
import { loadManual } from '../manual.js';
import { Markdown } from '../parts/markdown.js';

export async function manualPage(name: string): Promise<ReactNode> {
  return <Markdown text={await loadManual(name)} />;
}
