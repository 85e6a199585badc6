// Runs in the browser: reads what a program has put on the page.

export interface ObservedElement {
  /** Its place in the tree, such as `/div[0]/p[2]`, by which it is paired with its twin on the other side. */
  path: string;
  parent: string;
  /** Its tag and its components, such as `p.sh-Text`. */
  label: string;
  /** Its attributes, and its own text. */
  html: Record<string, string>;
  /** From its parent's corner. */
  box: Record<string, number>;
  /** The computed values that are not those of `baseStyle`. */
  style: Record<string, string>;
}

// Sizes and offsets are the box's, and a logical property repeats a physical one.
const isRepeat =
  /^(--|width|height|top|right|bottom|left|inset-|(perspective|transform)-origin|(.*-)?(block|inline)-(size|start|end)|overflow-(block|inline)|border-(start|end)-)/;

let properties: string[] = [];
let base: string[] = [];

/** The style of a plain element, which is left out of each observation to keep it small. */
export function baseStyle(): Record<string, string> {
  const probe = document.documentElement.appendChild(document.createElement('div'));
  const style = getComputedStyle(probe);
  properties = Array.from(style).filter((name) => !isRepeat.test(name));
  base = properties.map((name) => style.getPropertyValue(name));
  probe.remove();
  return Object.fromEntries(properties.map((name, index) => [name, base[index]!]));
}

function styleOf(computed: CSSStyleDeclaration): Record<string, string> {
  const style: Record<string, string> = {};
  properties.forEach((name, index) => {
    const value = computed.getPropertyValue(name);
    if (value !== base[index]) style[name] = value;
  });
  return style;
}

/** React's ids depend on how many were made before, so they are numbered again as they are met. */
function idNumberer(): (text: string) => string {
  const ids = new Map<string, number>();
  return (text) =>
    text.replace(/_[rR]_[a-z\d]*_|\bid-[a-z\d]{6}\b/g, (id) => `id${ids.get(id) ?? ids.set(id, ids.size).size - 1}`);
}

function htmlOf(element: Element, renumber: (text: string) => string): Record<string, string> {
  const texts = Array.from(element.childNodes, (node) => (node instanceof Text ? node.data : ''));
  const attributes = Array.from(element.attributes).filter(({ name }) => name !== 'class');
  return {
    ...Object.fromEntries(attributes.map(({ name, value }) => [name, renumber(value)])),
    ...Object.fromEntries(Array.from(element.classList, (name) => [`.${name}`, 'present'])),
    '#text': texts.join(''),
  };
}

export function observePage(): ObservedElement[] {
  for (const animation of document.getAnimations()) animation.cancel();
  const renumber = idNumberer();
  const found: ObservedElement[] = [];

  function visit(element: Element, parent: string, place: number, origin: DOMRect): void {
    const path = `${parent}/${element.localName}[${place}]`;
    const components = Array.from(element.classList).filter((name) => /^sh-[A-Z][a-zA-Z]*$/.test(name));
    const label = [element.localName, ...components].join('.');
    const rect = element.getClientRects().length ? element.getBoundingClientRect() : undefined;
    const box = rect ? { x: rect.x - origin.x, y: rect.y - origin.y, width: rect.width, height: rect.height } : {};
    const style = styleOf(getComputedStyle(element));
    found.push({ path, parent, label, html: htmlOf(element, renumber), box, style });

    for (const pseudo of ['::before', '::after']) {
      const computed = getComputedStyle(element, pseudo);
      if (computed.content === 'none') continue;
      found.push({ path: path + pseudo, parent: path, label: pseudo, html: {}, box: {}, style: styleOf(computed) });
    }
    // The shapes of an icon are not Sheer's.
    if (element.localName === 'svg') return;
    Array.from(element.children).forEach((child, index) => visit(child, path, index, rect ?? origin));
  }

  const corner = document.body.getBoundingClientRect();
  Array.from(document.body.children).forEach((child, index) => visit(child, '', index, corner));
  return found;
}
