import type { ReactNode } from 'react';
import { Markdown } from '../ui/markdown.js';
import { Panel } from '../ui/primitives.js';
import guide from './help.md?raw';

export function Help(): ReactNode {
  return (
    <Panel title="Guide" variant="subtle">
      <Markdown source={guide} maxWidth="prose" />
    </Panel>
  );
}
