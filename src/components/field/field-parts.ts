import { createElement, Fragment, useId, type ReactNode } from 'react';
import { warnOnce } from '../../sprinkles/development/warn.js';
import { listContent } from '../../slot/children.js';
import { findControl, isLabelable } from './find-control.js';
import { joinControl, ownId, type Links } from './join-control.js';
import { tagOfControl } from './widget-parts.js';

export interface FieldTexts {
  /** Names the control, or in a `fieldset` the group. */
  label?: ReactNode;
  /** Help that is always shown, and that screen readers give after the label. */
  description?: ReactNode;
  /** Says what is wrong, and marks the control invalid. `true` only marks it. */
  error?: ReactNode;
}

function isShown(text: ReactNode): boolean {
  return listContent(text).length > 0;
}

/** The links to the texts whose ids start with `id`. The label's is for what `for` cannot name. */
export function linksTo({ label, description, error }: FieldTexts, id: string, byLabelId: boolean): Links {
  const descriptions = [isShown(description) && `${id}-description`, isShown(error) && `${id}-error`];
  return {
    'aria-labelledby': byLabelId && isShown(label) ? `${id}-label` : undefined,
    'aria-describedby': descriptions.filter(Boolean).join(' ') || undefined,
    'aria-invalid': error === true || isShown(error) || undefined,
  };
}

function labelPart(tag: string, attributes: object, label: ReactNode): ReactNode {
  return isShown(label) && createElement(tag, { ...attributes, className: 'sh-FieldLabel' }, label);
}

function descriptionPart(id: string, description: ReactNode): ReactNode {
  const attributes = { id: `${id}-description`, className: 'sh-FieldDescription' };
  return isShown(description) && createElement('div', attributes, description);
}

function errorPart(id: string, error: ReactNode): ReactNode {
  const attributes = { id: `${id}-error`, role: 'alert', className: 'sh-FieldError' };
  return isShown(error) && createElement('div', attributes, error);
}

/** The content of a Field that stands around a group. What describes the group is read before its controls. */
export function groupParts(texts: FieldTexts, id: string, isFieldset: boolean, children: ReactNode): ReactNode {
  // A legend has no box of its own, so a label of several parts needs one to stay on a line.
  const needsBox = isFieldset && listContent(texts.label).some((part) => typeof part === 'object');
  const label = needsBox ? createElement('span', null, texts.label) : texts.label;
  return createElement(
    Fragment,
    null,
    labelPart(isFieldset ? 'legend' : 'div', { id: `${id}-label` }, label),
    descriptionPart(id, texts.description),
    children,
    errorPart(id, texts.error),
  );
}

/** The content of a Field that stands around one control. It is a component so that `fieldProps` needs no hook. */
export function ControlParts({ children, ...texts }: FieldTexts & { children?: ReactNode }): ReactNode {
  const control = findControl(children);
  if (process.env.NODE_ENV !== 'production' && !control && isShown(children) && isShown(texts.label))
    warnOnce(
      'A Field found no control among its children, so its label names nothing. For a group, add as="fieldset".',
    );

  // On a server each request counts ids from the start, so a layout's and a later page's could collide without the
  // name.
  const name = control?.props.name;
  const id = useId() + (typeof name === 'string' ? name.replace(/\W/g, '') : '');
  const tag = control && tagOfControl(control);
  // A component may put the id on an input or on a div, so its label is joined in both ways.
  const byLabelId = !isLabelable(tag);
  const htmlFor = control && (!tag || !byLabelId) ? (ownId(control.props) ?? id) : undefined;
  const links = { ...linksTo(texts, id, byLabelId), id: isShown(texts.label) ? htmlFor : undefined };

  return createElement(
    Fragment,
    null,
    labelPart(htmlFor ? 'label' : 'div', { htmlFor, id: byLabelId ? `${id}-label` : undefined }, texts.label),
    (control ? joinControl(children, control, links) : children) as ReactNode,
    descriptionPart(id, texts.description),
    errorPart(id, texts.error),
  );
}
