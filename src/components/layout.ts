// What the layout components have in common.
import type { ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { isElement, mapChildren, rendersNothing } from '../slot/children.js';
import { Slot } from '../slot/slot.js';
import type { AnyProps, StyleProps } from '../sprinkles/types.js';

export interface AlignmentProps {
  /** Alignment across the direction of flow. @example align="center" */
  align?: StyleProps['alignItems'];
  /** Distribution along the direction of flow. @example justify="space-between" */
  justify?: StyleProps['justifyContent'];
}

export interface OmissionProps {
  /** Renders a lone element with no wrapper. Other props, but not the layout, merge into it. */
  omitForSingleChild?: boolean | undefined;
}

const listRole = { role: 'list' };

/** Safari stops announcing a list once its markers are gone, unless it has the role. */
export function keepListRole(_props: unknown, tag: string | undefined): AnyProps | undefined {
  return tag === 'ul' || tag === 'ol' || tag === 'menu' ? listRole : undefined;
}

/** The lone child of a layout with `omitForSingleChild`, given the props that are not about layout. */
export function loneChild(props: AnyProps): ReactNode {
  if (!props.omitForSingleChild || props.asChild || props.render) return undefined;
  const {
    omitForSingleChild: _,
    as: _as,
    spacing: _spacing,
    direction: _direction,
    align: _align,
    justify: _justify,
    ...rest
  } = props;
  const rendered: unknown[] = [];
  mapChildren(props.children, (child) => {
    if (!rendersNothing(child)) rendered.push(child);
    return child;
  });
  return rendered.length === 1 && isElement(rendered[0]) ? jsx(Slot, { ...rest, children: rendered[0] }) : undefined;
}
