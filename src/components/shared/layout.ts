// What the layout components have in common.
import type { ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { isBoundary, isElement, listContent } from '../../slot/children.js';
import { Slot } from '../../slot/slot.js';
import type { AnyProps, StyleProps } from '../../sprinkles/types.js';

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

/** A list, a form, a link or a component does more than lay its child out, so it is never omitted. */
function onlyGroups(as: unknown = 'div'): boolean {
  return (
    typeof as === 'string' &&
    /^(div|span|p|section|article|aside|header|footer|main|nav|hgroup|figure|search)$/.test(as)
  );
}

/** The lone child of a layout with `omitForSingleChild`, given the props that are not about layout. */
export function loneChild(props: AnyProps): ReactNode {
  if (!props.omitForSingleChild || props.asChild || props.render || !onlyGroups(props.as)) return undefined;
  const {
    omitForSingleChild: _,
    as: _as,
    spacing: _spacing,
    direction: _direction,
    dividers: _dividers,
    align: _align,
    justify: _justify,
    ...rest
  } = props;
  const rendered = listContent(props.children);
  const [child] = rendered;
  // Suspense and its like may show a fallback, or any number of elements.
  const isLone = rendered.length === 1 && isElement(child) && !isBoundary(child.type);
  return isLone ? jsx(Slot, { ...rest, children: child }) : undefined;
}
