// Turns prop uses into style uses: `<Stack spacing="small">` needs the rule for `gap: small`. It calls the components'
// real `styles` functions to find out, with a marker in place of a value that is not known.
import { variantsOf, type Definition } from '../../../slot/definition.js';
import { familyByProp } from '../../../sprinkles/atom.js';
import { byCondition } from '../../../sprinkles/class-names.js';
import type { Pattern, StyleUse } from '../../../sprinkles/css/uses.js';
import { isSizeAttribute } from '../../../sprinkles/size-attribute.js';
import { lastGapPosition } from '../../../sprinkles/table/index.css.js';
import type { AnyProps } from '../../../sprinkles/types.js';
import type { PropUse, LocatedPropUse } from './prop-uses.js';
import { definitions, stylingPropsOf } from './components.js';
import { matches } from './patterns.js';

export interface Derived {
  styles: StyleUse[];
  classes: Set<string>;
}

/** Stands for a value that is not known, so that it can be found again in the result. No token has either name. */
const marker = '\0marker';
const filler = '\0filler';

/** Values that a component branches on, as Text does for `truncate`, so the marker cannot stand in for them. */
const probeValues = [true, false, 1, 2, 3, 4, 5, 6, 7];

function samplesOf({ value, condition, index }: PropUse): unknown[] {
  const plain = typeof value === 'object' ? [marker, ...probeValues.filter((one) => value.fits(`${one}`))] : [value];
  const entries = plain.map((one) => (condition === undefined ? one : { [condition]: one }));
  if (index === undefined) return entries;
  // Where children are absent, an entry of a spacing array moves to an earlier position, and never to a later one.
  const positions = Math.min(index + 1, lastGapPosition - 1);
  return entries
    .slice(0, 1)
    .flatMap((entry) =>
      Array.from({ length: positions }, (_, before) => [...Array<unknown>(before).fill(filler), entry]),
    );
}

/**
 * Combinations of other props to try, since they can change what a prop means: a Divider's `borderWidth` follows its
 * `orientation`.
 */
function settingsOf(definition: Definition, propUses: readonly PropUse[]): AnyProps[] {
  const variants = variantsOf(definition);
  const plain = propUses.filter(({ condition, index }) => condition === undefined && index === undefined);
  const choices = plain.flatMap(({ prop, value }): [string, unknown][] => {
    if (typeof value !== 'object') return [[prop, value]];
    const options = [true, 'row', ...Object.keys(variants[prop] ?? {})];
    return options.filter((option) => value.fits(`${option}`)).map((option) => [prop, option]);
  });
  const flags = Object.fromEntries(choices.filter(([, value]) => value === true));
  const singles = [
    {},
    ...choices
      .filter(([prop, value]) => prop in variants || value === 'row')
      .map((choice) => Object.fromEntries([choice])),
  ];
  return Object.keys(flags).length ? [...singles, ...singles.map((single) => ({ ...flags, ...single }))] : singles;
}

/** The style props that a component reads beside its own. */
function stylePropsRead({ styles }: Definition, settings: AnyProps[]): string[] {
  const read = new Set<string>();
  const spy = new Proxy({}, { get: (_, prop) => void read.add(String(prop)) });
  for (const own of settings) styles?.(own, spy);
  return [...read];
}

function deriveFor(component: string, all: readonly LocatedPropUse[], hasContainer: boolean, into: Derived): void {
  const definition = definitions.get(component)!;
  const [variants, ownProps] = [variantsOf(definition), stylingPropsOf(definition)];
  const mine = all.filter(({ propUse }) => (propUse.receiver ?? component) === component);
  const own = mine.filter(({ propUse }) => ownProps.includes(propUse.prop));

  for (const { prop, value, condition, index } of own.map(({ propUse }) => propUse)) {
    if (condition !== undefined || index !== undefined) continue;
    for (const [option, name] of Object.entries(variants[prop] ?? {}))
      if (matches(typeof value === 'object' ? value : `${value}`, option)) into.classes.add(name);
  }
  if (!definition.styles) return;

  function collect({ propUse, places }: LocatedPropUse, ownSample: AnyProps, given: AnyProps): void {
    const { className = '', ...styles } = definition.styles!(ownSample, given) as AnyProps & { className?: string };
    for (const name of className.match(/\S+/g) ?? []) into.classes.add(name);
    for (const [property, values] of Object.entries(styles)) {
      for (const [key, result] of Object.entries(byCondition(values))) {
        if ((typeof result !== 'string' && typeof result !== 'number') || result === filler) continue;
        const value = result === marker && typeof propUse.value === 'object' ? propUse.value : `${result}`;
        const use = {
          property,
          condition: key === marker ? (propUse.value as Pattern) : key,
          value,
          origin: { prop: propUse.prop, places },
        };
        into.styles.push(use);
        // A child whose position is not known at render time gets its gap as a class of its own.
        if (property === 'gap2') into.styles.push({ ...use, property: 'gapBefore' });
      }
    }
  }

  const settings = settingsOf(
    definition,
    own.map(({ propUse }) => propUse),
  );
  const read = stylePropsRead(definition, settings);
  for (const placed of [
    ...own,
    ...mine.filter(({ propUse }) => read.includes(propUse.prop) && !ownProps.includes(propUse.prop)),
  ]) {
    const { prop, index } = placed.propUse;
    for (const sample of samplesOf(placed.propUse)) {
      const props = { [prop]: sample };
      for (const setting of settings)
        collect(
          placed,
          ownProps.includes(prop) ? { ...setting, ...props } : setting,
          ownProps.includes(prop) ? {} : props,
        );
      // Before a Container, Stack makes a real gap of the entry.
      if (index !== undefined && hasContainer && ownProps.includes('~realGap'))
        collect(placed, { '~realGap': (sample as unknown[]).at(-1) }, {});
    }
  }
}

/** The styles and the classes that these prop uses need, given the components that the app imports. */
export function derive(propUses: readonly LocatedPropUse[], components: readonly string[]): Derived {
  const derived: Derived = { styles: [], classes: new Set() };
  for (const { propUse, places } of propUses) {
    const { prop: property, condition = 'base', value, index } = propUse;
    const isAttribute = propUse.condition === undefined && isSizeAttribute(property, value);
    if (!familyByProp.has(property) || index !== undefined || typeof value === 'boolean' || isAttribute) continue;
    derived.styles.push({
      property,
      condition,
      value: typeof value === 'object' ? value : `${value}`,
      origin: { prop: property, places },
    });
  }
  for (const component of components) deriveFor(component, propUses, components.includes('Container'), derived);
  return derived;
}
