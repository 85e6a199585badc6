import { createElement, Fragment, type ReactNode } from 'react';
import { listContent, isElement, rendersNothing } from '../../slot/children.js';
import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { changeContent } from '../../slot/content.js';
import type { Tone } from '../shared/tones.js';
import { alert } from './alert.css.js';

export interface AlertOptions extends UnstyledProps {
  /** `neutral` by default. */
  tone?: Tone | undefined;
  /** Stands beside the first line. */
  icon?: ReactNode;
  /** A bold first line. */
  title?: ReactNode;
}

export type AlertProps<As extends Tag = 'div'> = SheerProps<As, AlertOptions>;

/** Beside an icon each child is a row of a grid, so a sentence with a link in it needs an element around it. */
function asRows(content: ReactNode): ReactNode {
  const pieces = listContent(content);
  const isSentence = pieces.some(isElement) && !pieces.every(isElement);
  return isSentence ? createElement('div', null, content) : content;
}

function placeIconAndTitle(props: AlertOptions & AnyProps): AnyProps {
  if (!('icon' in props || 'title' in props)) return props;
  const hasIcon = !rendersNothing(props.icon);
  const icon = typeof props.icon === 'string' ? createElement('span', { 'aria-hidden': true }, props.icon) : props.icon;
  const title = !rendersNothing(props.title) && createElement('strong', { className: 'sh-AlertTitle' }, props.title);
  return changeContent(hasIcon ? { ...props, '~hasIcon': true } : props, (content) =>
    createElement(
      Fragment,
      null,
      hasIcon && icon,
      title,
      hasIcon ? asRows(content as ReactNode) : (content as ReactNode),
    ),
  );
}

/** A message that stands out in the page. A `div` by default. Give it `role="alert"` or `"status"` to have it announced. */
export const Alert: SheerComponent<'div', AlertOptions> = /* @__PURE__ */ createControl({
  name: 'Alert',
  as: 'div',
  recipe: alert,
  ownKeys: ['icon', 'title'],
  prepare: placeIconAndTitle,
  compile: { inserts: 'title', notWith: 'icon' },
});

export const alertProps: PropsFunction<AlertOptions> = /* @__PURE__ */ createPropsFunction(Alert);
