// Finds the control among a Field's children. Server Components have no context, so the elements are read as written.
import { cloneElement } from 'react';
import { listContent, isBoundary, isElement, mapChildren, type AnyElement } from '../../slot/children.js';
import { propsOf } from '../../slot/target.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { chainOf } from '../../slot/chain.js';
import { exportName, isOpener, isPopup, isSelectButton, tagOfControl } from './widget-parts.js';

const fields: unknown[] = ['input', 'select', 'textarea'];
const labelable: unknown[] = [...fields, 'button', 'meter', 'output', 'progress'];
const controlRoles = /^(checkbox|combobox|listbox|radio|radiogroup|searchbox|slider|spinbutton|switch|textbox)$/;
// Not `value`, which options and context providers have too.
const controlProps = ['name', 'defaultValue', 'checked', 'defaultChecked', 'onChange', 'onValueChange'];

/** Whether a `label` names such an element by `for`. */
export function isLabelable(tag: string | undefined): boolean {
  return labelable.includes(tag);
}

/** The prop by which a form library's component, such as a Controller, is given a function that renders the control. */
export function renderProp({ type, props }: AnyElement): string | undefined {
  if (typeof type === 'string' || props.name === undefined) return undefined;
  return ['render', 'children'].find((key) => typeof props[key] === 'function');
}

const childElements = (children: unknown): AnyElement[] => listContent(children).filter(isElement);

/** Whether an element holds a popup or what opens one, as a popup's provider does. */
function holdsWidget({ props }: AnyElement): boolean {
  return childElements(props.children).some((child) => isPopup(child) || isOpener(child) || holdsWidget(child));
}

/**
 * How likely it is that an element is the control. A button or an icon may be beside it, and a layout or a provider
 * around it.
 */
function likelihood(element: AnyElement): number {
  const tag = tagOfControl(element);
  const props: AnyProps = Object.assign({}, ...chainOf(propsOf(element))) as AnyProps;
  if (isBoundary(element.type) || props.type === 'hidden' || props.hidden) return 0;
  if (fields.includes(tag) || isSelectButton(element)) return 4;
  if (props.contentEditable || controlRoles.test(props.role as string)) return 4;
  // A custom element has a hyphen in its name.
  const isUnknown = !tag || tag.includes('-');
  if (!isUnknown) return isLabelable(tag) ? 1 : 0;
  if (controlProps.some((key) => key in props)) return 3;
  return holdsWidget(element) ? 0.5 : 2;
}

function candidatesIn(children: unknown, weight: number): [element: AnyElement, score: number][] {
  return childElements(children).flatMap((element) => {
    // A popup's controls are its own. A reference that only has a popup's name may be another library's provider.
    const own = isPopup(element) ? (exportName(element.type) ? weight / 10 : 0) : weight;
    return own ? [[element, own * likelihood(element)], ...candidatesIn(element.props.children, own)] : [];
  });
}

/** The likeliest control, and of several the first. */
export function findControl(children: unknown): AnyElement | undefined {
  const candidates = candidatesIn(children, 1);
  const best = Math.max(...candidates.map(([, score]) => score));
  return best > 0 ? candidates.find(([, score]) => score === best)![0] : undefined;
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
