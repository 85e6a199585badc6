// Whether the stylesheet will count a child, as far as its props tell.
import type { AnyElement } from '../../slot/children.js';
import { definitionOf } from '../../slot/definition.js';
import { innerElement } from '../../slot/target.js';
import { outOfFlow } from '../../sprinkles/table/index.css.js';
import type { AnyProps } from '../../sprinkles/types.js';

const { tags, attributes, styles, components } = outOfFlow;

/** Whether inline styles or style props take an element out of the flow. */
function isLiftedBy(values: AnyProps): boolean {
  for (const property in styles) if (styles[property]!.includes(values[property] as string)) return true;
  return false;
}

/** Whether the stylesheet skips a child when it counts positions. */
export function isOutOfFlow({ type, props }: AnyElement, tag = ''): boolean {
  for (const name in attributes) {
    if (props[name] && (attributes[name] === true || attributes[name] === props[name])) return true;
  }
  // A hidden Activity has no tag, and hides its content inline.
  if (typeof type === 'symbol' && props.mode === 'hidden') return true;
  if (tags.includes(tag) || (props.style && isLiftedBy(props.style as AnyProps))) return true;
  const definition = definitionOf(type);
  if (!definition) return false;
  const inner = innerElement(props);
  return Boolean(
    definition.outOfFlow ||
    components.includes(definition.name) ||
    isLiftedBy(props) ||
    (inner && isOutOfFlow(inner, tag)),
  );
}

/** Whether only the browser can tell if the child takes a position, since a merge or a condition has a say. */
export function isInDoubt({ type, props }: AnyElement): boolean {
  const { className, omitForSingleChild } = props;
  const classes = typeof className === 'string' ? className : '';
  for (const property in styles)
    if (typeof props[property] === 'object' || (classes && classes.includes(`${property}-`))) return true;
  const inner = definitionOf(type) && innerElement(props);
  return Boolean(
    omitForSingleChild ||
    typeof type === 'symbol' ||
    (classes && components.some((name) => classes.includes(name))) ||
    (inner && (isLiftedBy(props) || isInDoubt(inner))),
  );
}
