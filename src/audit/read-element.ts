// What the audit knows of an element. It reads only markup, so it needs no layout and no React.

export interface Atom {
  property: string;
  /** A condition's letter, or empty. */
  condition: string;
  token: string;
}

export interface Described {
  element: Element;
  tag: string;
  /** The Sheer components on it. */
  components: string[];
  atoms: Atom[];
  /** It has classes or inline styles that are not Sheer's, and so may have any style. */
  unknownStyles: boolean;
  /** Its tag or its attributes say something, to a reader or to a script. */
  hasMeaning: boolean;
  hasText: boolean;
  children: Element[];
}

const [elementNode, textNode] = [1, 3];

export function describe(element: Element): Described {
  const tag = element.localName;
  const components: string[] = [];
  const atoms: Atom[] = [];
  let unknownStyles = (element.getAttribute('style') ?? '').split(';').some((part) => !/^\s*(--sh|$)/.test(part));
  for (const name of element.getAttribute('class')?.match(/\S+/g) ?? []) {
    const [, condition = '', property, token] = /^sh-(?:([a-z])_)?([a-z][a-zA-Z\d]*)-(.+)$/.exec(name) ?? [];
    if (property && token) atoms.push({ property, condition, token });
    else if (/^sh-[A-Z][a-zA-Z]*$/.test(name)) components.push(name.slice(3));
    else if (!/^sh-([A-Z]\w*_|gap\d+$)/.test(name)) unknownStyles = true;
  }

  const nodes = Array.from(element.childNodes);
  return {
    element,
    tag,
    components,
    atoms,
    unknownStyles,
    hasMeaning:
      !/^(div|span)$/.test(tag) ||
      element.getAttributeNames().some((name) => !/^(class|style|data-sheer-.*)$/.test(name)),
    hasText: nodes.some((node) => node.nodeType === textNode && node.nodeValue?.trim()),
    children: nodes.filter((node): node is Element => node.nodeType === elementNode),
  };
}

export function nameOf({ components, tag }: Described): string {
  return components.findLast((name) => name !== 'Box') ?? components[0] ?? `<${tag}>`;
}

/** Whether an atom comes from the `spacing` of the element's own layout. */
export function isSpacing({ property }: Atom): boolean {
  return /^gap\d*$/.test(property);
}

/** Whether an element is one layout component, with no styles but its spacing and direction. */
export function onlyLaysOut(node: Described, ...layouts: string[]): boolean {
  const own = node.components.filter((name) => name !== 'Box');
  return (
    own.length === 1 &&
    layouts.includes(own[0]!) &&
    !node.hasMeaning &&
    !node.hasText &&
    !node.unknownStyles &&
    node.atoms.every((atom) => isSpacing(atom) || atom.property === 'flexDirection' || atom.property === 'gapBefore')
  );
}
