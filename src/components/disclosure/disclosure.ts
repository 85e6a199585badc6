import { createElement, Fragment, type ReactNode } from 'react';
import { rendersNothing } from '../../slot/children.js';
import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { changeContent } from '../../slot/content.js';
import { disclosure } from './disclosure.css.js';

export interface DisclosureOptions extends UnstyledProps {
  /** What shows while it is closed, and opens it. To give that element props, write a `summary` as the first child instead. */
  summary?: ReactNode;
}

export type DisclosureProps<As extends Tag = 'details'> = SheerProps<As, DisclosureOptions>;

function placeSummary(props: DisclosureOptions & AnyProps): AnyProps {
  if (!('summary' in props)) return props;
  const summary = !rendersNothing(props.summary) && createElement('summary', null, props.summary);
  return changeContent(props, (content) => createElement(Fragment, null, summary, content as ReactNode));
}

/** Content that opens and closes, with no script. A `details` by default. */
export const Disclosure: SheerComponent<'details', DisclosureOptions> = /* @__PURE__ */ createControl({
  name: 'Disclosure',
  as: 'details',
  recipe: disclosure,
  ownKeys: ['summary'],
  prepare: placeSummary,
  compile: { inserts: 'summary' },
});

export const disclosureProps: PropsFunction<DisclosureOptions> = /* @__PURE__ */ createPropsFunction(Disclosure);
