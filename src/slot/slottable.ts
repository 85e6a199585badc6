import type { ReactNode } from 'react';
import { registry } from './definition.js';

export type SlottableProps =
  | { child?: undefined; children?: ReactNode }
  | {
      /** The element to merge into, where its content needs something around it. */
      child: ReactNode;
      /** Gets the content of `child` under `asChild`, and otherwise `child` itself. */
      children: (content: ReactNode) => ReactNode;
    };

function register<Component extends object>(component: Component): Component {
  registry.slottables.add(component);
  return component;
}

/**
 * Marks the child that `asChild` merges into. Its siblings move inside that child.
 *
 * @example <Box asChild={asChild}>{icon}<Slottable>{children}</Slottable></Box>
 * @example <Slottable child={children}>{(label) => <span className="label">{label}</span>}</Slottable>
 */
export const Slottable: (props: SlottableProps) => ReactNode = /* @__PURE__ */ register(function Slottable({
  child,
  children,
}: SlottableProps): ReactNode {
  return typeof children === 'function' ? children(child) : children;
});
