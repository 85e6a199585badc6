// What reading an app's source adds to a build, and how soon an edit reaches the stylesheet.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { table } from '../statistics.js';
import { colors, spaces } from '../cards.js';

/** A component of about 1.3 kB with twenty props, among them choices, picks from another file, and one from data. */
function componentAt(index: number): string {
  const at = (values: readonly string[], step: number): string => values[Math.floor(index / step) % values.length]!;
  return `import { useState } from 'react';
import { Badge, Button, Card, Heading, Inline, Stack, Text } from 'sheer-ui';
import { sizes, tones } from '../looks.js';
${index % 20 ? `import { Panel as Inner } from './panel-${index - 1}.js';` : 'const Inner = () => null;'}

interface Props {
  rows: { id: string; title: string; state: keyof typeof tones; look: number; inset: 'small' }[];
  padding?: 'small' | 'large';
}

export function Panel({ rows, padding = '${at(spaces, 1)}' }: Props) {
  const [open, setOpen] = useState(false);
  return (
    <Card padding={padding} background={open ? '${at(colors, 2)}' : 'surface'} asChild>
      <Stack as="section" spacing={['${at(spaces, 3)}', 'medium']} marginTop={{ base: 'none', tablet: '${at(spaces, 5)}' }}>
        <Heading level={3} size="large" color="${at(colors, 7)}">Panel ${index}</Heading>
        {rows.map(({ id, title, state, look, inset }) => (
          <Inline key={id} spacing={sizes[look]} justify="space-between" top={inset}>
            <Text size="small" color="textMuted" truncate>{title}</Text>
            <Badge tone={tones[state]}>{state}</Badge>
          </Inline>
        ))}
        <Button variant="ghost" width="full" onClick={() => setOpen(!open)}>More</Button>
        {open && <Inner rows={rows.slice(1)} />}
      </Stack>
    </Card>
  );
}
`;
}

const manyColors = Object.fromEntries(
  Array.from({ length: 1000 }, (_, index) => [
    `shade.${index}`,
    { light: `#${(0x100 + index).toString(16)}`, dark: '#000' },
  ]),
);

function writeApp(root: string, count: number, config: object): void {
  const files = {
    'sheer.config.js': `export default ${JSON.stringify(config)}`,
    'src/looks.ts': `export const sizes = ['xsmall', 'small'];\nexport const tones = { late: 'critical', paid: 'positive' };`,
    ...Object.fromEntries(
      Array.from({ length: count }, (_, index) => [
        `src/part-${Math.floor(index / 20)}/panel-${index}.tsx`,
        componentAt(index),
      ]),
    ),
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

function row(count: number, name: string, config: object): string[] {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'sheer-scan-')));
  try {
    writeApp(root, count, config);
    // A process of its own, since a build starts cold.
    const output = execFileSync(process.execPath, ['bench/scan-app.js', root], { encoding: 'utf8' });
    const { first, edit } = JSON.parse(output) as Record<'first' | 'edit', number>;
    return [count.toLocaleString('en'), name, first.toFixed(0), (first / count).toFixed(2), edit.toFixed(0)];
  } finally {
    rmSync(root, { recursive: true });
  }
}

export async function measure(): Promise<string> {
  // A token file of your own, in place of the generated colours.
  const sources = process.env.TOKENS;
  const [name, large] = sources
    ? ['TOKENS', { sources: realpathSync(sources) }]
    : ['1,000 colours', { tokens: { color: manyColors } }];
  return table(
    ['Files', 'Tokens', 'Scan and stylesheet, ms', 'ms a file', 'After an edit, ms'],
    [...[500, 1000, 2000, 4000].map((count) => row(count, 'Default', {})), row(2000, name, large)],
  );
}
