import type ts from 'typescript';
import { acceptedBy, membersOf, type Accepted, type Member } from './accepted.js';
import { facts, takesValue, type Fact } from './facts.js';
import { probe } from './probe.js';

/** Their types follow the tag and one another, so the sample app holds them. */
const compositionProps = new Set(['as', 'asChild', 'render', 'ref', 'children']);

/** Deep enough for `Config.breakpoints.tablet`. */
const deepestObject = 1;

const isNative = ({ files }: Member): boolean =>
  files.length > 0 && files.every((file) => /\/node_modules\/(@types|typescript|csstype)\//.test(file));

const isOurs = ({ files }: Member): boolean => files.every((file) => !file.includes('/node_modules/'));

const acceptedFacts = (subject: string, { values, conditions }: Accepted, isUnrecorded = false): Fact[] => [
  ...facts(subject, takesValue, values, isUnrecorded),
  ...facts(subject, 'takes the condition', conditions, isUnrecorded),
];

/** Exports, and the props, options and values in their types. `modules` are the entries as they run. */
export function typeFacts(
  folder: string,
  modules: Map<string, object>,
): { surface: Fact[]; styleProps: Map<string, Accepted> } {
  const { checker, exports, shapes } = probe(folder, [...modules.keys()]);
  const styleMembers = membersOf(checker, shapes.has('StyleProps') ? [shapes.get('StyleProps')!] : []);
  const styleProps = new Map([...styleMembers].map(([name, { types }]) => [name, acceptedBy(checker, types)]));

  /** A style prop's values are recorded once, under `StyleProps`, and not again for each component. */
  function isStyleProp(name: string, { values, conditions }: Accepted): boolean {
    const prop = styleProps.get(name);
    if (!prop) return false;
    return (
      prop.values.every((value) => values.includes(value)) && prop.conditions.every((key) => conditions.includes(key))
    );
  }

  function memberFacts(owner: string, name: string, member: Member, depth: number): Fact[] {
    const subject = `${owner}.${name}`;
    const has = facts(owner, 'has the prop', [name], isNative(member));
    if (compositionProps.has(name)) return has;
    const accepted = acceptedBy(checker, member.types);
    if (owner !== 'StyleProps' && depth === 0 && isStyleProp(name, accepted)) {
      const implied = [...has, ...acceptedFacts(subject, accepted)].map((fact) => ({ ...fact, isUnrecorded: true }));
      return [...facts(owner, 'takes the style prop', [name]), ...implied];
    }
    const inner = isOurs(member) && depth < deepestObject ? objectFacts(subject, accepted.objects, depth + 1) : [];
    // A component and its `Options` already give the values in its `Props`.
    const isRepeat = owner.endsWith('Props') && shapes.has(`<${owner.replace(/Props$/, '')}>`);
    return [...has, ...acceptedFacts(subject, accepted, isNative(member) || isRepeat), ...inner];
  }

  function objectFacts(owner: string, types: ts.Type[], depth: number): Fact[] {
    // Names that start with these signs are for the type checker alone.
    const members = [...membersOf(checker, types)].filter(([name]) => !/^(~|__@)/.test(name));
    const isAllOptional = members.length > 0 && members.every(([, { isRequired }]) => !isRequired);
    return [
      ...facts(owner, 'works with', isAllOptional ? ['no props'] : []),
      ...members.flatMap(([name, member]) => memberFacts(owner, name, member, depth)),
    ];
  }

  const surface = [
    ...exports.flatMap(({ specifier, name, isValue, isType }) => [
      ...facts(specifier, 'exports the value', isValue && name in modules.get(specifier)! ? [name] : []),
      ...facts(specifier, 'exports the type', isType ? [name] : []),
    ]),
    ...[...shapes].flatMap(([name, type]) => {
      const accepted = acceptedBy(checker, [type]);
      const isValue = accepted.values.length > 0;
      // The tags are React's.
      return isValue ? acceptedFacts(name, accepted, name === 'Tag') : objectFacts(name, [type], 0);
    }),
  ];
  return { surface, styleProps };
}
