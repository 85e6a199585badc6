// Turns a styled component's variants and style props into classes and default props. It runs once for each distinct
// set of them.
import { conflictingClasses } from '../sprinkles/merge-classes.js';
import { mergeStyles } from '../sprinkles/merge-styles.js';
import { resolveStyles } from '../sprinkles/resolve.js';
import { isSizeAttribute, mayBeSizeAttribute } from '../sprinkles/size-attribute.js';
import { breakpointNames } from '../sprinkles/table/index.css.js';
import type { AnyProps, ResolvedStyles } from '../sprinkles/types.js';
import { isAttributeName } from './attributes.js';
import { isObject } from './breakpoints.js';
import { checkStep } from './check.js';
import { chooseLayers } from './layers.js';
import { flatten, isStyleProp, pick, toStyleLayers, type StyleLayer } from './style-layers.js';
import { variantNamesOf, type Styling } from './styling.js';
import { widerLayers, type Step } from './wider-layers.js';

export interface Resolved extends ResolvedStyles {
  /** What the root gets, where the use gives no prop of that name. */
  defaults: AnyProps;
  /** The props of the use that the root gets too, and that hold objects. A cache must not keep those. */
  objects: string[];
  /** Every prop of the options that applies, style props too. */
  fromOptions: AnyProps;
  /** The props of the use that chose a variant, and mean nothing else. */
  consumed: string[];
}

/** Whether the root must see a style prop, as Stack must see `gap` to place its dividers, and an image its `width`. */
export function isRead({ definition: { compile, styles } }: Styling, name: string, value: unknown): boolean {
  if (name === 'width' || name === 'height') return isSizeAttribute(name, value) || mayBeSizeAttribute(name, value);
  return compile ? Boolean(compile.reads?.includes(name)) : (styles?.length ?? 0) > 1;
}

/** The layers at each breakpoint where a variant changes, from `base` up. The last layer of each is the use's style props. */
function stepsOf(styling: Styling, props: AnyProps, isVariant: (name: string) => boolean): Step[] {
  const changesAt = new Set(['base']);
  return breakpointNames.flatMap((breakpoint) => {
    if (!changesAt.has(breakpoint)) return [];
    const { layers, breakpoints } = chooseLayers(styling, props, breakpoint);
    for (const name of breakpoints) changesAt.add(name);
    const use = layers.pop()!;
    layers.push(
      pick(use, isVariant),
      pick(use, (name) => !isVariant(name)),
    );
    const styles = toStyleLayers(styling.definition, layers).slice(0, -1);
    return { breakpoint, layers, styles: styles.flatMap(({ derived, given }) => [derived, given]) };
  });
}

function stylesOf(styling: Styling, steps: Step[]): ResolvedStyles {
  const { definition } = styling;
  const add = (resolved: ResolvedStyles, styles: AnyProps): ResolvedStyles =>
    mergeStyles(resolved, resolveStyles(styles, definition.name));
  // The root turns its own props into styles itself, and every layer overrides those. So they are written again over a
  // weaker layer: `size="large"` on a styled Text must override a `fontSize` in `base`.
  const addLayer = (resolved: ResolvedStyles, { derived, given }: StyleLayer): ResolvedStyles =>
    add(
      conflictingClasses(add({}, derived).className ?? '', resolved.className ?? '')
        ? add(resolved, derived)
        : resolved,
      given,
    );

  const { layers } = steps[0]!;
  const styles = toStyleLayers(definition, layers);
  let resolved = styles.slice(0, -1).reduce(addLayer, {});
  steps.slice(1).forEach((step, index) => {
    if (process.env.NODE_ENV !== 'production') checkStep(styling, steps[index]!, step);
    resolved = widerLayers(steps[index]!, step).reduce(add, resolved);
  });
  for (const { className, style } of layers) resolved = mergeStyles(resolved, { className, style } as ResolvedStyles);
  return addLayer(resolved, styles.at(-1)!);
}

export function resolve(styling: Styling, props: AnyProps): Resolved {
  const isVariant = (name: string): boolean => variantNamesOf(styling.levels).includes(name);
  const steps = stepsOf(styling, props, isVariant);
  const { layers } = steps[0]!;
  const isForRoot = (name: string, value: unknown): boolean =>
    !/^(className|style)$/.test(name) &&
    (!isStyleProp(styling.definition, name, value) || isRead(styling, name, value));
  const forRoot = pick(flatten(layers), isForRoot);
  const objects = Object.keys(forRoot).filter((name) => isObject(props[name]) && forRoot[name] === props[name]);
  return {
    ...stylesOf(styling, steps),
    defaults: pick(forRoot, (name) => !objects.includes(name)),
    objects,
    fromOptions: flatten(layers.slice(0, -2)),
    consumed: Object.keys(props).filter(
      (name) => isVariant(name) && !isAttributeName(name) && !(name in layers.at(-2)!),
    ),
  };
}
