// The helpers that compiled code imports. The plugin imports this file by its path, so the package does not export it.
import { createElement, type ReactElement, type ReactNode } from 'react';
import type { AnyProps } from '../sprinkles/types.js';

/** Like a component, it calls the function in a render of its own, and gives it no prop that is `undefined`. */
function FunctionChild({ children, ...props }: AnyProps): ReactNode {
  for (const name in props) if (props[name] === undefined) delete props[name];
  return (children as (props: AnyProps) => ReactNode)(props);
}

/**
 * Returns a compiled element as it is. If its child turns out to be a function, that is called with the element's props
 * instead.
 */
export function callChild(element: ReactElement<AnyProps>): ReactElement {
  const { props, key } = element;
  return typeof props.children === 'function'
    ? createElement(FunctionChild, { ...props, key: key ?? undefined })
    : element;
}

interface Joined {
  text: string;
  longer?: Map<string, Joined>;
}

/** Past this many strings the cache is cleared, so that a server's memory cannot grow without limit. */
const mostJoined = 20_000;

let start: Joined = { text: '' };
let count = 0;

/**
 * Joins class names through a cache. The same parts give the very same string, which React writes and compares faster
 * than a new one.
 */
export function joinClasses(...parts: string[]): string {
  if (count > mostJoined) [start, count] = [{ text: '' }, 0];
  let joined = start;
  for (const part of parts) {
    let next = (joined.longer ??= new Map()).get(part) as Joined | undefined;
    if (!next) {
      joined.longer.set(part, (next = { text: joined.text + part }));
      count++;
    }
    joined = next;
  }
  return joined.text;
}
