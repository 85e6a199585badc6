import { Fragment, type ReactNode } from 'react';
import { Badge, Inline, Link, Text } from 'sheer-ui';
import reference from 'virtual:reference';
import type { ComponentEntry, PropEntry } from '../../scripts/reference/read-reference.js';
import { href, slug } from '../links.js';
import { loadManual } from '../manual.js';
import { InlineCode } from '../parts/code.js';
import { Example, loadExamples } from '../parts/example.js';
import { InlineMarkdown, Markdown, Section, Title } from '../parts/markdown.js';
import { Table } from '../parts/table.js';

function propCells({ name, values, description }: PropEntry): ReactNode[] {
  return [
    <InlineCode key="name">{name}</InlineCode>,
    <Text key="type" as="code" size="xsmall" color="textMuted">
      {values.join(' | ')}
    </Text>,
    <InlineMarkdown key="description" text={description} />,
  ];
}

function PropTable({ props }: { props: PropEntry[] }): ReactNode {
  return props.length > 0 && <Table head={['Prop', 'Values', 'Description']} rows={props.map(propCells)} />;
}

async function examplesOf(subject: string): Promise<ReactNode> {
  return (await loadExamples(subject)).map((example) => <Example key={example.name} example={example} />);
}

export async function componentPage({
  name,
  tag,
  description,
  props,
  takesUnstyled,
}: ComponentEntry): Promise<ReactNode> {
  return (
    <>
      <Inline spacing="medium">
        <Title>{name}</Title>
        <Badge variant="outline" size="large" fontFamily="mono">{`<${tag}>`}</Badge>
      </Inline>
      <Text size="large" color="textMuted">
        <InlineMarkdown text={description} />
      </Text>
      <Section>Examples</Section>
      {/* The examples named `select` are the widget's. */}
      {await examplesOf(name === 'Select' ? 'native-select' : slug(name))}
      <Section>Props</Section>
      <PropTable props={props} />
      <Text>
        It takes every <Link href={href('/docs/props/#style-props')}>style prop</Link> and every form of{' '}
        <Link href={href('/docs/composition/')}>composition</Link>. Its props function is{' '}
        <InlineCode>{`${name[0]!.toLowerCase()}${name.slice(1)}Props`}</InlineCode>.
        {takesUnstyled && <InlineMarkdown text=" With `unstyled` it has none of its own styles." />}
      </Text>
    </>
  );
}

/** A widget's page of the manual, with live examples after its opening and its own props at its end. */
export async function widgetPage(entry: string): Promise<ReactNode> {
  const [opening = '', ...sections] = (await loadManual(entry)).split(/^(?=## )/m);
  const parts = reference.components.filter((part) => part.entry === entry && part.props.length);
  return (
    <>
      <Markdown text={opening} />
      <Section>Examples</Section>
      {await examplesOf(entry)}
      <Markdown text={sections.join('')} />
      {parts.map(({ name, props }) => (
        <Fragment key={name}>
          <Section>{name} props</Section>
          <PropTable props={props} />
        </Fragment>
      ))}
    </>
  );
}
