import { createElement, useId, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import { tagOf } from '../../slot/target.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { chainOf } from '../../slot/chain.js';
import { changeContent } from '../../slot/content.js';
import { ControlParts, groupParts, linksTo, type FieldTexts } from './field-parts.js';
import { field } from './field.css.js';
import { addLinks } from './join-control.js';

export interface FieldOptions extends FieldTexts {}

export type FieldProps<As extends Tag = 'div'> = SheerProps<As, FieldOptions>;

const ownKeys = ['label', 'description', 'error'] as const;

/** A Field's element, with nothing added to its content. */
const Frame = /* @__PURE__ */ createComponent<'div', typeof field, FieldOptions>({
  name: 'Field',
  as: 'div',
  recipe: field,
  ownKeys,
});

/**
 * Links a group's label and description to the Field's own element. The props are passed as one object, since React 18
 * would take `ref` out of them.
 */
function Group({ props }: { props: FieldOptions & AnyProps }): ReactNode {
  const id = useId();
  const isFieldset = tagOf(Frame, props) === 'fieldset';
  const filled = changeContent(props, (content) => groupParts(props, id, isFieldset, content as ReactNode));
  return jsx(Frame, addLinks(filled, linksTo(props, id, true)));
}

function replaceGroup(props: AnyProps): ReactNode {
  const hasRole = chainOf(props).some(({ role }) => role === 'group' || role === 'radiogroup');
  return hasRole || tagOf(Frame, props) === 'fieldset' ? jsx(Group, { props }) : undefined;
}

function surroundControl(props: FieldOptions & AnyProps): AnyProps {
  if (process.env.NODE_ENV !== 'production' && /^(input|select|textarea)$/.test(tagOf(Frame, props) ?? '')) {
    throw new Error(
      'Sheer: a Field wraps its control, and cannot be the control. Make the control its child, with no as, asChild or render.',
    );
  }
  const { label, description, error } = props;
  return changeContent(props, (content) =>
    createElement(ControlParts, { label, description, error }, content as ReactNode),
  );
}

/** A label, a description and an error around one control, yours or ours. A `div` by default. As a `fieldset` it labels a group. */
export const Field: SheerComponent<'div', FieldOptions> = /* @__PURE__ */ createComponent({
  name: 'Field',
  as: 'div',
  recipe: field,
  ownKeys,
  replace: replaceGroup,
  prepare: surroundControl,
});

export const fieldProps: PropsFunction<FieldOptions> = /* @__PURE__ */ createPropsFunction(Field);
