import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { warnOnce } from '../../sprinkles/development/warn.js';
import type { AnyProps } from '../../sprinkles/types.js';
import type { Tone } from '../shared/tones.js';
import { progress } from './progress.css.js';

export interface ProgressOptions extends UnstyledProps {
  /** `accent` by default. */
  tone?: Tone | undefined;
  /** The bar's thickness. `medium` by default. */
  size?: 'small' | 'medium' | 'large' | undefined;
}

export type ProgressProps<As extends Tag = 'progress'> = SheerProps<As, ProgressOptions>;

function warnOfPercentage(props: AnyProps): AnyProps {
  if (process.env.NODE_ENV !== 'production' && props.max === undefined && Number(props.value) > 1)
    warnOnce('A Progress has a value above 1 and no max, so it looks finished. For a percentage, add max={100}.');
  return props;
}

/** How far a task has come, as `value` out of `max`. With no value it shows only that work goes on. A `progress` by default. */
export const Progress: SheerComponent<'progress', ProgressOptions> = /* @__PURE__ */ createControl({
  name: 'Progress',
  as: 'progress',
  recipe: progress,
  prepare: warnOfPercentage,
  compile: {},
});

export const progressProps: PropsFunction<ProgressOptions> = /* @__PURE__ */ createPropsFunction(Progress);
