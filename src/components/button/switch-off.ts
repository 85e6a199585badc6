// Makes a disabled or a loading Button ignore input. The `disabled` attribute does that only for a real control, and
// also takes its focus away.
import { cloneElement, createElement, type KeyboardEvent, type ReactNode, type SyntheticEvent } from 'react';
import { jsx } from 'react/jsx-runtime';
import { definitionOf } from '../../slot/definition.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { chainOf, nextElement, replaceNext } from '../../slot/chain.js';
import { hasEvents } from '../shared/has-events.js';

const controls: unknown[] = ['button', 'input', 'select', 'textarea', 'fieldset'];
const activation = /^on((Aux|Double)?Click|(Mouse|Pointer)(Down|Up)|Touch(Start|End)|Press|Tap)(Capture)?$/;
const ofAddress = /^(href|hrefLang|target|download|rel|ping|referrerPolicy|type)$/;
const ofAnyElement = /^(id|className|style|children|title|role|tabIndex|lang|dir|hidden|(aria|data)-.+)$/;

function block(event: SyntheticEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Other keys pass, so that Tab and a toolbar's arrows still move on. */
function blockKey(event: KeyboardEvent): void {
  if (event.key === 'Enter' || event.key === ' ') block(event);
}

// In the capture phase they also stop handlers that we cannot see, such as a router's.
const guards = {
  onClickCapture: block,
  onAuxClickCapture: block,
  onDoubleClickCapture: block,
  onMouseDownCapture: block,
  onMouseUpCapture: block,
  onKeyDownCapture: blockKey,
  onKeyUpCapture: blockKey,
};

/**
 * Replaces a router's link where no handler can stop it, as in a Server Component. The real link requires its address,
 * so that cannot just be removed.
 */
function DeadLink(props: AnyProps): ReactNode {
  return jsx('a', Object.fromEntries(Object.entries(props).filter(([key]) => ofAnyElement.test(key))));
}

function isForeign(type: unknown): boolean {
  return Boolean(type) && typeof type !== 'string' && !definitionOf(type);
}

interface Plan {
  /** Whether a prop is removed, from every element of the chain. */
  removes: (key: string) => boolean;
  /** For the innermost element, whose props win. */
  added: AnyProps;
  replacesLink: boolean;
}

function follow(plan: Plan, given: AnyProps): AnyProps {
  const props = { ...given };
  // Not deleted, since a clone would keep the original's value.
  for (const key in props) if (plan.removes(key)) props[key] = undefined;
  if (plan.replacesLink && isForeign(props.as)) props.as = DeadLink;
  const inner = nextElement(given);
  if (!inner) return { ...props, ...plan.added };

  const innerProps = follow(plan, inner.props);
  const isLink = plan.replacesLink && isForeign(inner.type) && !nextElement(inner.props);
  return replaceNext(props, isLink ? createElement(DeadLink, innerProps) : cloneElement(inner, innerProps));
}

/** `tag` is the tag that the button finally renders, if that is known. */
export function switchOff(props: AnyProps, tag: string | undefined, loading: unknown): AnyProps {
  const { disabled } = props;
  if (!disabled && !loading) return props;
  const busy = loading ? { 'aria-busy': true } : {};
  if (disabled && controls.includes(tag)) return { ...props, ...busy };

  const chain = chainOf(props);
  const guarded = hasEvents();
  const hasAddress = chain.some(({ href, to }) => href !== undefined || to !== undefined);
  // The click that starts the loading has yet to follow the link or submit the form, so a loading
  // button changes neither, if guards can do the work.
  const losesAddress = tag === 'a' && (Boolean(disabled) || !guarded);
  const endsAsForeign = chain.some((level) => isForeign(level.as) || isForeign(nextElement(level)?.type));
  const replacesLink = !guarded && hasAddress && endsAsForeign;

  const added: AnyProps = { ...busy, 'aria-disabled': true };
  if (guarded) Object.assign(added, guards, !tag && { onClick: block });
  else if (tag === 'button' || tag === 'input') added.type = 'button';
  // An `a` with no address has no role, and an element with no role is not announced as disabled.
  const role = losesAddress || replacesLink ? 'link' : tag === 'div' || tag === 'span' ? 'button' : undefined;
  if (role && !chain.some((level) => level.role)) added.role = role;
  if (disabled && (!tag || tag === 'summary' || tag === 'label')) added.tabIndex = -1;
  if (!disabled && (losesAddress || replacesLink)) added.tabIndex = 0;

  // A component or a custom element may read `disabled` itself. An unknown element may be a real button, unless it has
  // an address.
  const takesDisabled = tag ? tag.includes('-') : endsAsForeign || !hasAddress;
  const removes = (key: string): boolean =>
    activation.test(key) ||
    (losesAddress && ofAddress.test(key)) ||
    (key === 'tabIndex' && Boolean(disabled)) ||
    (key === 'disabled' && !takesDisabled);
  return follow({ removes, added, replacesLink }, props);
}
