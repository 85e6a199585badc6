import { Fragment, type ComponentType, type ReactNode } from 'react';
import { Card, Link, Text } from 'sheer-ui';
import { href } from '../links.js';
import { Code, InlineCode } from '../parts/code.js';
import { InlineMarkdown, Section, Title } from '../parts/markdown.js';
import { patterns } from '../patterns/patterns.js';

const demos = import.meta.glob<ComponentType>('../patterns/*/demo.tsx', { import: 'default' });
const sources = import.meta.glob<string>('../patterns/**/*.{ts,tsx}', { import: 'default', query: '?raw' });

const read = async (path: string): Promise<[path: string, code: string]> => [path, await sources[path]!()];

/** A pattern's own files with its demo last, and then the shared files that they import. */
async function filesOf(name: string): Promise<[path: string, code: string][]> {
  const paths = Object.keys(sources).filter((path) => path.startsWith(`../patterns/${name}/`));
  const own = await Promise.all(paths.toSorted((a, b) => +a.endsWith('demo.tsx') - +b.endsWith('demo.tsx')).map(read));
  const isImported = (path: string): boolean =>
    own.some(([, code]) => code.includes(`'${path.replace('/patterns', '').replace(/tsx?$/, 'js')}'`));
  const shared = Object.keys(sources).filter((path) => path.split('/').length === 3 && isImported(path));
  return [...own, ...(await Promise.all(shared.map(read)))];
}

export async function patternPage(name: keyof typeof patterns): Promise<ReactNode> {
  const { title, summary } = patterns[name];
  const [Demo, files] = await Promise.all([demos[`../patterns/${name}/demo.tsx`]!(), filesOf(name)]);
  return (
    <>
      <Title>{title}</Title>
      <Text size="large" color="textMuted">
        <InlineMarkdown text={summary} />
      </Text>
      <Card data-pattern="" padding={{ base: 'smallPlus', tablet: 'xlarge' }} background="canvas">
        <Demo />
      </Card>
      <Text>
        A pattern is code to copy into your app and change. The <Link href={href('/dashboard/')}>dashboard</Link> is
        made of them.
      </Text>
      {files.some(([, code]) => code.includes('mirrored')) && (
        <Text>
          To turn its arrows in right-to-left text, add{' '}
          <InlineCode>{"conditions: { mirrored: '[dir=rtl] &' }"}</InlineCode> to{' '}
          <Link href={href('/docs/build-step/')}>your config</Link>.
        </Text>
      )}
      {files.map(([path, code]) => (
        <Fragment key={path}>
          <Section>{path.split('/').at(-1)}</Section>
          <Card render={<Code code={code.trim()} />} />
        </Fragment>
      ))}
    </>
  );
}
