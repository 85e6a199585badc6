/*
 * An item's label is what the button shows for it. The button renders before the items, and on a server they do not
 * render at all. So labels are first read from the elements as they are written. An item that is inside a component
 * of the app's cannot be read in that way, and reports its label once it has rendered.
 */
import type { ReactNode } from 'react';
import { partName } from '../../components/field/widget-parts.js';
import { listContent, isBoundary, isElement, mapChildren } from '../../slot/children.js';
import { mapContent, propsOf } from '../../slot/target.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createListeners, type Listeners } from '../shared/listeners.js';

/** An item's `label`, or else its content, or else its value. */
export function labelOf(props: AnyProps): ReactNode {
  let label = props.label;
  mapContent(props, (content) => {
    label ??= content;
    return content;
  });
  return (label ?? props.value) as ReactNode;
}

/** The text that is written in some content, apart from what is hidden from screen readers. */
export function textOf(content: unknown): string {
  if (typeof content === 'string') return content;
  const textIn = (piece: unknown): string =>
    isElement(piece) ? (piece.props['aria-hidden'] ? '' : textOf(piece.props.children)) : `${piece as string}`;
  return listContent(content)
    .filter((piece) => typeof piece !== 'function')
    .map(textIn)
    .join('');
}

export interface WrittenItem {
  props: AnyProps;
  /** False for a component of the app's that has a `value`, and so probably renders an item with the same children. */
  isCertain: boolean;
}

/** The items among some elements, by value. With `only`, it reads the first item and those with these values. */
export function readItems(children: unknown, only?: readonly string[]): Map<string, WrittenItem> {
  const found = new Map<string, WrittenItem>();
  const visit = (child: unknown): unknown => {
    if (!isElement(child)) return child;
    const value = child.props.value as string | undefined;
    const mayBeItem = value !== undefined && typeof child.type !== 'string' && !isBoundary(child.type);
    if (!mayBeItem) mapChildren(child.props.children, visit);
    else if ((!only || !found.size || only.includes(value)) && !found.get(value)?.isCertain)
      found.set(value, { props: propsOf(child), isCertain: partName(child.type) === 'SelectItem' });
    return child;
  };
  mapChildren(children, visit);
  return found;
}

/** The labels that items have reported. A label outlasts its item, so the button keeps it while a list is filtered. */
export class ReportedLabels {
  readonly #labels = new Map<string, ReactNode>();
  readonly #listeners = createListeners();
  #version = 0;

  get(value: string): ReactNode {
    return this.#labels.get(value);
  }

  report(value: string, label: ReactNode): void {
    if (this.#labels.get(value) === label) return;
    this.#labels.set(value, label);
    this.#version++;
    this.#listeners.notify();
  }

  readonly getVersion = (): number => this.#version;

  readonly subscribe: Listeners['subscribe'] = this.#listeners.subscribe;
}
