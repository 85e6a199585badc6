import { createElement, Fragment, type ReactNode } from 'react';
import { listContent, isElement, rendersNothing } from '../../slot/children.js';
import { definitionOf } from '../../slot/definition.js';
import { warnOnce } from '../../sprinkles/development/warn.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { chainOf } from '../../slot/chain.js';
import { changeContent } from '../../slot/content.js';

/** The children of the element that the button finally renders. */
function contentOf(chain: AnyProps[]): unknown[] {
  return listContent(chain.findLast(({ children, asChild }) => children !== undefined && !asChild)?.children);
}

function isUnseen(node: unknown): boolean {
  return isElement(node) && definitionOf(node.type)?.name === 'VisuallyHidden';
}

function isSvg(node: unknown): boolean {
  return isElement(node) && node.type === 'svg';
}

function hasName(props: AnyProps): boolean {
  return Boolean(props['aria-label'] || props['aria-labelledby'] || props.title || props.alt);
}

/** Whether some text or label is in there, such as the `title` of an svg. */
function givesName(nodes: unknown): boolean {
  return listContent(nodes).some((node) =>
    isElement(node) ? isUnseen(node) || hasName(node.props) || givesName(node.props.children) : true,
  );
}

export function showsOnlyIcon(props: AnyProps): boolean {
  const hasIcon = !rendersNothing(props.icon);
  if (!hasIcon && typeof props.children === 'string') return false;
  const chain = chainOf(props);
  // A render function may write a label of its own, but then the button needs no other name.
  if (chain.some(({ render }) => typeof render === 'function') && !chain.some(hasName)) return false;
  const seen = contentOf(chain).filter((node) => !isUnseen(node));
  return hasIcon ? !seen.length : seen.length === 1 && isSvg(seen[0]);
}

export function warnIfNameless(props: AnyProps): void {
  const chain = chainOf(props);
  if (chain.some(hasName) || givesName([props.icon, contentOf(chain)])) return;
  warnOnce('A Button with only an icon has no name for a screen reader. Give it an aria-label.');
}

/** Puts the icon before the label, inside the element that the button finally renders. */
export function placeIcon(props: AnyProps, tag: string | undefined): AnyProps {
  if (!('icon' in props)) return props;
  const hasIcon = !rendersNothing(props.icon);
  if (tag === 'input' || chainOf(props).some((level) => level.dangerouslySetInnerHTML)) {
    if (process.env.NODE_ENV !== 'production' && hasIcon)
      warnOnce('This Button renders an element that takes no children, so its icon is left out. Make it a button.');
    return props;
  }
  // A label that may hold state keeps its place while the icon comes and goes.
  return changeContent(props, (label) =>
    hasIcon || (label && typeof label === 'object')
      ? createElement(Fragment, null, props.icon as ReactNode, label as ReactNode)
      : label,
  );
}
