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
