import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { skeleton } from './skeleton.css.js';

export interface SkeletonOptions extends UnstyledProps {
  /** `true` by default. Once it is `false` the content shows, in the same element. A Skeleton with no content then renders nothing. */
  loading?: boolean | undefined;
}

export type SkeletonProps<As extends Tag = 'span'> = SheerProps<As, SkeletonOptions>;

const isLoading = ({ loading = true }: SkeletonOptions): boolean => loading;

// React 18 drops `inert={true}`, and React 19 drops `inert=""`.
const outOfReach = { inert: 'inert', 'aria-hidden': true };

function isFinishedPlaceholder(props: SkeletonOptions & AnyProps): boolean {
  return !isLoading(props) && !('children' in props) && !props.as && !props.render;
}

/** A placeholder for content that is loading. A `span` by default. With `asChild` it takes the shape of the real node. */
export const Skeleton: SheerComponent<'span', SkeletonOptions> = /* @__PURE__ */ createControl({
  name: 'Skeleton',
  as: 'span',
  recipe: skeleton,
  ownKeys: ['loading'],
  replace: (props: SkeletonOptions & AnyProps) => (isFinishedPlaceholder(props) ? null : undefined),
  prepare: (props) => (isLoading(props) ? props : { ...props, unstyled: true }),
  attributes: (props) => (isLoading(props) ? outOfReach : undefined),
  compile: { reads: ['inert', 'aria-hidden'] },
});

export const skeletonProps: PropsFunction<SkeletonOptions> = /* @__PURE__ */ createPropsFunction(Skeleton);
