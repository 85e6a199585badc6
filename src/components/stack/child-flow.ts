// Predicts from a child's props whether it is in the flow, and so whether the stylesheet counts it in a spacing array.
import type { AnyElement } from '../../slot/children.js';
import { definitionOf, type Definition } from '../../slot/definition.js';
import { innerElement, propsOf, tagFrom, tagOf } from '../../slot/target.js';
import { outOfFlow } from '../../sprinkles/table/index.css.js';
import type { AnyProps } from '../../sprinkles/types.js';

const { placelessTags, tags, attributes, styles, components } = outOfFlow;

export interface ChildFlow {
  /** It uses an entry of the array. */
  hasPlace: boolean;
  /** The stylesheet counts its position. */
  isInFlow: boolean;
  /** It is exactly one element, and no merge or condition can change whether it is in the flow. */
  isCertain: boolean;
  /** It is sure to put a `className` on its element. */
  takesClass: boolean;
}

/** The props that can make `isOutByProps` or `isInDoubt` true of a tag or a component. */
const flowProps: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ ['className', 'style', 'omitForSingleChild', 'asChild', 'render'].concat(
    /* @__PURE__ */ Object.keys(attributes),
    /* @__PURE__ */ Object.keys(styles),
  ),
);

/** Most children have none, and walking their few props is quicker than looking up each name. */
function hasFlowProps(props: AnyProps): boolean {
  for (const key in props) if (key !== 'children' && flowProps.has(key)) return true;
  return false;
}

/** Whether inline styles or style props take an element out of the flow. */
function isLiftedBy(values: AnyProps): boolean {
  for (const property in styles) if (styles[property]!.includes(values[property] as string)) return true;
  return false;
}

function isAlwaysOut(definition: Definition | undefined): boolean {
  return Boolean(definition && (definition.outOfFlow || components.includes(definition.name)));
}

/** Whether a child's props, or those of the element that it merges into, take it out of the flow. */
function isOutByProps(child: AnyElement): boolean {
  const [{ type }, props] = [child, propsOf(child)];
  for (const name in attributes) {
    if (props[name] && (attributes[name] === true || attributes[name] === props[name])) return true;
  }
  // A hidden Activity has no tag, and hides its content inline.
  if (typeof type === 'symbol' && props.mode === 'hidden') return true;
  if (props.style && isLiftedBy(props.style as AnyProps)) return true;
  if (!definitionOf(type)) return false;
  const inner = innerElement(props);
  return isLiftedBy(props) || Boolean(inner && (isAlwaysOut(definitionOf(inner.type)) || isOutByProps(inner)));
}

/** Whether only the browser can tell if the child is in the flow, since that depends on a merge or a condition. */
function isInDoubt(child: AnyElement): boolean {
  const [{ type }, props] = [child, propsOf(child)];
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

export function flowOf(child: AnyElement): ChildFlow {
  const { type, props } = child;
  const definition = definitionOf(type);
  const tag = (definition ? tagFrom(definition, props) : tagOf(type, props)) ?? '';
  const isPlain = typeof type !== 'symbol' && !definition?.withDefaults && !hasFlowProps(props);
  return {
    hasPlace: !placelessTags.includes(tag),
    isInFlow: !tags.includes(tag) && !isAlwaysOut(definition) && (isPlain || !isOutByProps(child)),
    isCertain: tag !== '' && (isPlain || !isInDoubt(child)),
    takesClass: typeof type === 'string' || definition !== undefined,
  };
}
