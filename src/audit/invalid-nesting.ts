import type { Described } from './read-element.js';

const lists = /^(ul|ol|menu)$/;

/** The parent that an element must have. */
const parents = new Map([
  ['li', 'ul'],
  ['dt', 'dl'],
  ['dd', 'dl'],
  ['legend', 'fieldset'],
  ['figcaption', 'figure'],
]);

const holdsNoControl =
  'a[href],button,[role=button],[role=link],[role=tab],[role=checkbox],[role=radio],[role=switch],[role=option]';

/** What the audit has learnt from an element's ancestors. */
export interface Surroundings {
  parent: string | undefined;
  /** The tag of the control that it is in. */
  control: string | undefined;
  /** A wrapper around it has been reported for this place already. */
  reported: boolean;
}

function accepts(node: Described, child: string, grandparent: string | undefined): boolean {
  const wanted = parents.get(child);
  if (!wanted || node.tag === wanted) return true;
  if (wanted === 'ul') return lists.test(node.tag);
  // A `div` directly in a `dl` may group terms, and `optgroup` may have a legend.
  return wanted === 'dl'
    ? node.tag === 'div' && grandparent === 'dl'
    : wanted === 'fieldset' && node.tag === 'optgroup';
}

function isControl({ element, tag }: Described): boolean {
  const candidate = /^(a|button|input|select|textarea)$/.test(tag) || element.hasAttribute('role');
  return (
    candidate &&
    element.matches(`${holdsNoControl},input,select,textarea`) &&
    !element.matches('[hidden],[type=hidden],[aria-hidden=true]')
  );
}

export function invalidNesting(node: Described, { parent, control, reported }: Surroundings): string | undefined {
  const { tag } = node;
  if (control && isControl(node)) {
    return `This <${tag}> is a control inside another, a <${control}>. Make the two one element with asChild or render, or put them side by side.`;
  }
  if (parent && lists.test(parent) && !/^(li|script|template)$/.test(tag)) {
    return `This <${tag}> is inside a <${parent}>, which may hold only <li>. Give it as="li", or merge it into the list or an item with asChild.`;
  }
  // The top of the audited tree may be only what a fragment was rendered into.
  const stray = parent && !reported && node.children.find((child) => !accepts(node, child.localName, parent));
  if (!stray) return undefined;
  const wanted = parents.get(stray.localName);
  return `This <${tag}> holds a <${stray.localName}>, whose parent must be a <${wanted}>. Give it as="${wanted}", or merge it into that element with asChild.`;
}

export function surroundingsInside(node: Described, outside: Surroundings, isReported: boolean): Surroundings {
  return {
    parent: node.tag,
    control: isControl(node) && node.element.matches(holdsNoControl) ? node.tag : outside.control,
    reported: (isReported || outside.reported) && !parents.has(node.tag),
  };
}
