// The components and props that generated programs may use, read from a release's record.
import { groupBy, takesValue, type Fact } from '../release/facts.js';

export interface Component {
  name: string;
  /** The specifier that exports it, such as `sheer-ui/menu`. */
  entry: string;
  /** For each of its own props, some values as JavaScript source. */
  props: Map<string, string[]>;
}

export interface Vocabulary {
  components: Component[];
  styleProps: Map<string, string[]>;
}

const composition = ['as', 'asChild', 'render', 'ref', 'children'];

/** Values for a type as a record spells it: `'small'`, `'small'[]`, `true`, `number`. Other types give none. */
function samplesOf(type: string): string[] {
  if (/^('[^']*'|-?[\d.]+|true)$/.test(type)) return [type];
  if (/^'[^']*'\[]$/.test(type)) return [`[${type.slice(0, -2)}, 'large']`];
  return { number: ['2'], string: ["'Label'"] }[type] ?? [];
}

export function vocabularyOf(record: Fact[]): Vocabulary {
  const groups = groupBy(record, ({ subject, claim }) => `${subject} ${claim}`);
  const valuesOf = (subject: string, claim: string): string[] =>
    groups.get(`${subject} ${claim}`)?.map(({ value }) => value) ?? [];

  /** Each value as it is, and one under each condition. */
  function samplesFor(subject: string): string[] {
    const plain = valuesOf(subject, takesValue).flatMap(samplesOf);
    const single = plain.filter((value) => !value.startsWith('['));
    const conditions = valuesOf(subject, 'takes the condition').filter((name) => !name.includes(' '));
    if (!single.length) return plain;
    return [...plain, ...conditions.map((name, index) => `{ '${name}': ${single[index % single.length]} }`)];
  }

  const propsOf = (owner: string, except: Set<string> = new Set()): Map<string, string[]> =>
    new Map(
      valuesOf(owner, 'has the prop')
        .filter((prop) => !except.has(prop))
        .map((prop) => [prop, samplesFor(`${owner}.${prop}`)] as const)
        .filter(([, values]) => values.length),
    );

  const styleProps = new Map([...propsOf('AllStyleProps'), ...propsOf('StyleProps')]);
  const notOwn = new Set([...composition, ...styleProps.keys()]);
  const components = record
    .filter(({ claim, value }) => claim === 'exports the value' && value !== 'Slot')
    .filter(({ value }) => valuesOf(`<${value}>`, 'takes the style prop').length)
    .map(({ subject, value }) => ({ name: value, entry: subject, props: propsOf(`<${value}>`, notOwn) }));
  return { components, styleProps };
}
