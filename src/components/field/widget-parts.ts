// Recognises the widgets' parts among a Field's children. It goes by their names, since the main entry cannot import
// them.
import { resolveLazy, type AnyElement } from '../../slot/children.js';
import { definitionOf } from '../../slot/definition.js';
import { tagFrom, tagOf } from '../../slot/target.js';
import { nextElement } from '../../slot/chain.js';

const popups = /^(Dialog|Drawer|Menu|Tooltip|(Combobox|Select)?Popover)$/;

/** The default tags of the parts that a popup belongs to. */
const openers: Readonly<Record<string, string>> = {
  DialogDisclosure: 'button',
  MenuButton: 'button',
  PopoverDisclosure: 'button',
  SelectButton: 'button',
  TooltipAnchor: 'div',
};

/** A Server Component sees a client component as a reference, which tells only the name of its export. */
export function exportName(type: unknown): string | undefined {
  return (type as { $$id?: string } | undefined)?.$$id?.split('#').at(-1);
}

/** The client gets that reference as a lazy type. One from `React.lazy` is left to its own Suspense. */
function resolved(type: unknown): unknown {
  return (type as { _payload?: { then?: unknown } } | undefined)?._payload?.then ? resolveLazy(type) : type;
}

/** The tag that an element finally renders, if that is known. */
export function tagOfControl({ type, props }: AnyElement): string | undefined {
  const name = exportName(type);
  if (!name) return tagOf(resolved(type), props);
  if (name === 'Combobox') return 'input';
  return Object.hasOwn(openers, name) ? tagFrom({ name, as: openers[name] as 'div' }, props) : undefined;
}

export function partName(type: unknown): string | undefined {
  const name = exportName(type);
  if (name) return name;
  const definition = definitionOf(resolved(type));
  return definition?.compose && definition.name;
}

/** Whether an element is, or is composed with, a part whose name passes the test. */
function isPart(element: AnyElement, test: (name: string) => boolean): boolean {
  const names = [element.type, element.props.as].map(partName);
  const next = nextElement(element.props);
  return names.some((name) => name && test(name)) || Boolean(next && isPart(next, test));
}

export function isPopup(element: AnyElement): boolean {
  const tag = tagOfControl(element);
  return tag === 'dialog' || Boolean(tag && element.props.popover) || isPart(element, (name) => popups.test(name));
}

export function isOpener(element: AnyElement): boolean {
  return isPart(element, (name) => Object.hasOwn(openers, name));
}

export function isSelectButton(element: AnyElement): boolean {
  return isPart(element, (name) => name === 'SelectButton');
}
