// Chooses the parts of the options that apply to a use: `base`, each chosen variant and each matching compound variant.
// Each is a layer, and a later layer wins.
import type { AnyProps } from '../sprinkles/types.js';
import { isObject, isResponsive, valueAt } from './breakpoints.js';
import { checkVariantValue } from './check.js';
import { hasProp, hasValue } from './extension.js';
import type { Options, Styling } from './styling.js';

export interface Choice {
  /** From the weakest to the strongest, which is the use's own props. The variant props are removed. */
  layers: AnyProps[];
  /** The breakpoints at which some variant has another value. */
  breakpoints: Set<string>;
}

/** Puts the layers of one call of `styled` before those of later calls and of the use. Mutates `choice`. */
function addLevel(choice: Choice, options: Options, inner: Styling, breakpoint: string): void {
  const { variants = {}, compoundVariants = [] } = options;
  const [base, defaults] = [{ ...options.base }, { ...options.defaultVariants }];
  const stronger = choice.layers;
  const chosen = new Map<string, unknown>();
  const added: AnyProps[] = [];

  /** The strongest of some layers that gives a prop a value here, and that value. */
  function find(layers: AnyProps[], name: string): [AnyProps | undefined, unknown] {
    for (const layer of layers.toReversed()) {
      const written = layer[name];
      // A list, or an object with a state such as `hover`, can only be meant for the base.
      if (isObject(written) && !isResponsive(written) && hasProp(inner, name)) return [layer, written];
      if (isObject(written)) for (const key in written) choice.breakpoints.add(key);
      const value = valueAt(written, breakpoint);
      if (value !== undefined) return [layer, value];
    }
    return [undefined, undefined];
  }

  const sources = [base, defaults, ...stronger];
  for (const [name, layers] of Object.entries(variants)) {
    if (process.env.NODE_ENV !== 'production')
      for (const layer of sources) checkVariantValue(inner, name, layer[name], Object.keys(layers));
    const [source, value] = find(sources, name);
    chosen.set(name, value);
    for (const layer of sources) if (layer !== base || layer === source) delete layer[name];
    const layer = !isObject(value) && Object.hasOwn(layers, String(value)) && layers[String(value)];
    if (layer) added.push(hasValue(inner, name, value, layer) ? { [name]: value, ...layer } : { ...layer });
    // A widget's options are not known here.
    else if (source && (hasProp(inner, name) || (value && inner.definition.compose))) source[name] = value;
  }

  const plain = [base, defaults, ...added];
  const holds = ([name, wanted]: [string, unknown]): boolean => {
    const value = chosen.has(name) ? chosen.get(name) : find([...plain, ...stronger], name)[1];
    return wanted === undefined || [wanted].flat().map(String).includes(String(value));
  };
  // Every one is tested, so that all of their breakpoints are recorded.
  const compounds = compoundVariants.filter(
    (compound) => !Object.entries(compound.variants).map(holds).includes(false),
  );
  choice.layers = [...plain, ...compounds.map(({ style }) => ({ ...style })), ...stronger];
}

export function chooseLayers(styling: Styling, props: AnyProps, breakpoint: string): Choice {
  const choice: Choice = { layers: [{ ...props }], breakpoints: new Set() };
  styling.levels.forEach((options, index) =>
    addLevel(choice, options, { ...styling, levels: styling.levels.slice(index + 1) }, breakpoint),
  );
  return choice;
}
