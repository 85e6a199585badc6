// The config's `components`, checked.
import { isVariantName } from '../../sprinkles/class-names.js';
import type { Part } from '../stylesheet/recipe.js';
import { below, BuildError, show, type Place } from '../tokens/build-error.js';
import { offerNearest } from '../tokens/nearest.js';
import { selectorOf, type RestylablePart } from './parts.js';
import { membersOf, readStyles, type Style, type Vocabulary } from './read-styles.js';

/** Styles for the elements that a selector matches. */
export interface Block {
  selector: string;
  styles: Style[];
}

export interface Entry {
  part: RestylablePart;
  /** From the weakest: `base`, the variants in their order, and the compound variants. */
  blocks: Block[];
  /** The values that it adds to each prop. */
  added: Part['variants'];
}

const ringName = 'FocusRing';

function optionsOf(given: unknown, place: Place, names: readonly string[]): Record<string, unknown> {
  const members = membersOf(given, place, `{ ${names[0]}: { … } }`);
  for (const [key, , at] of members)
    if (!names.includes(key))
      throw new BuildError(at, 'there is no such option.', `The options are ${names.join(', ')}.`);
  return Object.fromEntries(members);
}

/** The built-in values of a prop. */
function valuesOf({ name, variants, defaults }: RestylablePart, prop: string, place: Place): string[] {
  if (Object.hasOwn(variants, prop)) return defaults[prop] === 'false' ? ['true', 'false'] : variants[prop]!;
  const props = Object.keys(variants);
  const offer = props.length ? offerNearest(prop, props) : 'It has none, so use "base".';
  throw new BuildError(place, `${name} has no such variant.`, `${offer} For a prop of your own, use styled(${name}).`);
}

function readEntry(part: RestylablePart, given: unknown, place: Place, vocabulary: Vocabulary): Entry {
  const {
    base = {},
    variants = {},
    compoundVariants = [],
  } = optionsOf(given, place, ['base', 'variants', 'compoundVariants']);
  const added: Part['variants'] = {};
  const written: [chosen: Part['variants'], styles: unknown, place: Place][] = [[{}, base, below(place, 'base')]];

  for (const [prop, values, propPlace] of membersOf(variants, below(place, 'variants'), '{ size: { small: { … } } }')) {
    const builtIn = valuesOf(part, prop, propPlace);
    for (const [value, styles, at] of membersOf(values, propPlace, '{ small: { … } }')) {
      if (!builtIn.includes(value)) {
        if (builtIn.includes('true')) throw new BuildError(at, `${prop} is a flag.`, 'Write true or false.');
        if (!isVariantName(value))
          throw new BuildError(at, 'this cannot name a value.', 'Use letters, digits and hyphens, as in "link".');
        (added[prop] ??= []).push(value);
      }
      written.push([{ [prop]: [value] }, styles, at]);
    }
  }

  const compoundsPlace = below(place, 'compoundVariants');
  if (!Array.isArray(compoundVariants))
    throw new BuildError(
      compoundsPlace,
      `${show(compoundVariants)} does not fit.`,
      'Give an array of { variants, style }.',
    );
  for (const [index, compound] of compoundVariants.entries()) {
    const at = below(compoundsPlace, `${index}`);
    const { variants: when, style } = optionsOf(compound, at, ['variants', 'style']);
    const chosen = membersOf(when, below(at, 'variants'), "{ size: 'small' }").map(([prop, wanted, propPlace]) => {
      const valid = [...valuesOf(part, prop, propPlace), ...(added[prop] ?? [])];
      const values = [wanted].flat().map(String);
      const wrong = values.length ? values.find((value) => !valid.includes(value)) : '';
      if (wrong === undefined) return [prop, values] as const;
      throw new BuildError(propPlace, `${part.name} has no ${prop} ${show(wrong)}.`, offerNearest(wrong, valid));
    });
    written.push([Object.fromEntries(chosen), style, below(at, 'style')]);
  }

  const blocks = written.map(([chosen, styles, at]) => ({
    selector: selectorOf(part, added, chosen),
    styles: readStyles(styles, at, vocabulary),
  }));
  return { part, blocks, added };
}

export function readComponents(
  components: object,
  file: string,
  parts: readonly RestylablePart[],
  vocabulary: Vocabulary,
): { entries: Entry[]; ring: Style[] } {
  const entries: Entry[] = [];
  let ring: Style[] = [];
  for (const [name, given, place] of membersOf(components, { file, path: 'components' }, '{ Button: { … } }')) {
    const part = parts.find((one) => one.name === name);
    if (part) entries.push(readEntry(part, given, place, vocabulary));
    else if (name === ringName)
      ring = readStyles(optionsOf(given, place, ['base']).base ?? {}, below(place, 'base'), vocabulary);
    else
      throw new BuildError(
        place,
        'there is no such component.',
        offerNearest(name, [...parts.map((one) => one.name), ringName]),
      );
  }
  return { entries, ring };
}
