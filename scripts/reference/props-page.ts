// The text of docs/props.md.
import { conditions, type ConditionRow } from '../../src/sprinkles/table/conditions.js';
import { kindNames, scales } from './prop-values.js';
import { entries, type ComponentEntry, type PropEntry, type Reference } from './read-reference.js';

const code = (text: string): string => `\`${text}\``;
const codeList = (names: string[]): string => names.map(code).join(', ');

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

function valueText(value: string): string {
  if (value.endsWith(' token')) return `[${value}](#tokens)`;
  return ['array', 'function', '1–12'].includes(value) ? value : code(value);
}

function propTable(props: PropEntry[]): string {
  const hasConditions = props.some((prop) => prop.conditions.length);
  return table(
    ['Prop', 'Values', ...(hasConditions ? ['Conditions'] : []), 'Note'],
    props.map((prop) => [
      code(prop.name),
      prop.values.map(valueText).join(', '),
      ...(hasConditions ? [prop.conditions.join(', ')] : []),
      prop.description,
    ]),
  );
}

function conditionTable(): string {
  const rows = Object.entries(kindNames).map(([kind, label]) => {
    const ofKind = conditions.filter((row) => row.kind === kind) as ConditionRow[];
    const names = (needsBuild: boolean): string =>
      codeList(ofKind.filter((row) => Boolean(row.needsBuild) === needsBuild).map(({ name }) => name));
    return [label, names(false), names(true)];
  });
  return table(['Kind', 'Keys', 'More with the build step'], rows);
}

function componentSection({ name, description, props, takesUnstyled, ariakitOptions }: ComponentEntry): string[] {
  return [
    `### ${name}`,
    description + (takesUnstyled ? ' It takes `unstyled`.' : ''),
    props.length ? propTable(props) : '',
    ariakitOptions.length ? `From Ariakit: ${codeList(ariakitOptions)}.` : '',
  ];
}

const introduction = `# All props

This page is generated from the source by \`npm run reference\`. It lists the [style props](#style-props), which every component takes, and
then each component's own props. Every component but a provider also takes \`as\`, \`asChild\` and \`render\` ([composition](composition.md)), a \`ref\`,
and the attributes of its element. \`unstyled\` [removes a component's own styles](own-components.md#without-the-built-in-styles).
The options that a widget passes on to Ariakit are described in Ariakit's reference, at ariakit.org. [Slot](composition.md#merging),
[Slottable](own-components.md#wrappers) and [ThemeScript](theming.md#a-stored-choice) are described on those pages.

## Conditions

A prop that takes conditions also takes an object, such as \`padding={{ base: 'small', tablet: 'large' }}\`. The tables give the kinds that
each prop takes with the packaged stylesheet. With [the build step](build-step.md#any-condition-on-any-prop), each of those takes every kind, and so does
every style prop. [Style props](style-props.md#conditions) says when each condition holds.`;

const tokensNote = `These are the default names. [Your own tokens](tokens.md) add to them, and only yours can be \`font\` tokens. \`±\` means that the negative works too, as in \`marginTop="-small"\`.`;

const stylePropsNote = `Each also takes any CSS value in brackets, such as \`maxWidth="[37ch]"\`. With the build step, a colour takes an opacity, such as \`accent/50\`.`;

export function propsPage({ components, styleProps }: Reference): string {
  const blocks = [
    introduction,
    conditionTable(),
    '## Tokens',
    tokensNote,
    table(
      ['Scale', 'Names'],
      scales.map(([scale, names]) => [scale, codeList(names)]),
    ),
    '## Style props',
    stylePropsNote,
    propTable(styleProps),
    ...entries.flatMap((entry) => [
      `## From sheer-ui${entry === 'index' ? '' : `/${entry}`}`,
      ...components.filter((component) => component.entry === entry).flatMap(componentSection),
    ]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
