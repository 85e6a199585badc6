// All that compiled code imports. The build names this file by its path, so it is no export of the package.
import { createElement, type ReactElement, type ReactNode } from 'react';
import type { AnyProps } from '../sprinkles/types.js';

/** Like a component, it calls the function in a render of its own, and gives it no prop that is `undefined`. */
function FunctionChild({ children, ...props }: AnyProps): ReactNode {
  for (const name in props) if (props[name] === undefined) delete props[name];
  return (children as (props: AnyProps) => ReactNode)(props);
}

/** A compiled element as it is, unless its child turns out to be a function, which then gets its props. */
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

/** Choices multiply, so past this many strings it starts again. Otherwise a server's memory could grow without end. */
const mostJoined = 20_000;

let start: Joined = { text: '' };
let count = 0;

/** Joins strings. The same ones give the same string again, which React writes and compares faster than a new one. */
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
