// Finds the control among a Field's children. Server Components have no context, so the elements are read as written.
import { cloneElement } from 'react';
import { isBoundary, isElement, mapChildren, resolveLazy, type AnyElement } from '../../slot/children.js';
import { tagOf } from '../../slot/target.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { chainOf } from '../chain.js';
import { listContent } from '../content.js';

const fields: unknown[] = ['input', 'select', 'textarea'];
const labelable: unknown[] = [...fields, 'button', 'meter', 'output', 'progress'];
const controlRoles = /^(checkbox|combobox|listbox|radio|radiogroup|searchbox|slider|spinbutton|switch|textbox)$/;
// Not `value`, which options and context providers have too.
const controlProps = ['name', 'defaultValue', 'checked', 'defaultChecked', 'onChange', 'onValueChange'];

/** The tag that an element ends as, where that can be told. */
export function tagOfControl({ type, props }: AnyElement): string | undefined {
  const reference = type as { $$id?: string; _payload?: { then?: unknown } };
  // A Server Component sees a widget as a reference, which tells only the name of its export.
  if (reference.$$id) return reference.$$id.endsWith('#Combobox') ? 'input' : undefined;
  // The client gets that reference as a lazy type. One from `React.lazy` is left to its own Suspense.
  return tagOf(reference._payload?.then ? resolveLazy(type) : type, props);
}

/** Whether a `label` names such an element by `for`. */
export function isLabelable(tag: string | undefined): boolean {
  return labelable.includes(tag);
}

/** The prop by which a form library's component, such as a Controller, is given a function that renders the control. */
export function renderProp({ type, props }: AnyElement): string | undefined {
  if (typeof type === 'string' || props.name === undefined) return undefined;
  return ['render', 'children'].find((key) => typeof props[key] === 'function');
}

/** How sure it is that an element is the control. A button or an icon may stand beside it, and a layout or a provider around it. */
function likelihood(element: AnyElement): number {
  const tag = tagOfControl(element);
  const props: AnyProps = Object.assign({}, ...chainOf(element.props)) as AnyProps;
  if (isBoundary(element.type) || props.type === 'hidden' || props.hidden) return 0;
  if (fields.includes(tag)) return 4;
  if (props.contentEditable || controlRoles.test(props.role as string)) return 4;
  // A custom element has a hyphen in its name.
  const isUnknown = !tag || tag.includes('-');
  if (!isUnknown) return isLabelable(tag) ? 1 : 0;
  return controlProps.some((key) => key in props) ? 3 : 2;
}

function elementsIn(children: unknown): AnyElement[] {
  return listContent(children)
    .filter(isElement)
    .flatMap((element) => [element, ...elementsIn(element.props.children)]);
}

/** The likeliest control, and of several the first. */
export function findControl(children: unknown): AnyElement | undefined {
  const elements = elementsIn(children);
  const scores = elements.map(likelihood);
  const best = Math.max(...scores);
  return best > 0 ? elements[scores.indexOf(best)] : undefined;
}

/** The children, with one element among or inside them replaced. */
export function replaceElement(children: unknown, from: AnyElement, to: AnyElement): unknown {
  return mapChildren(children, (child) => {
    if (child === from) return to;
    if (!isElement(child)) return child;
    const inside = replaceElement(child.props.children, from, to);
    return inside === child.props.children ? child : cloneElement(child, { children: inside });
  });
}
