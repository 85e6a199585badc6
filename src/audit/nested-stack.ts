import { describe, isSpacing, onlyLaysOut, type Atom, type Described } from './read-element.js';

/** A longer array is a list of like items, which read better as Stacks of their own. */
const longest = 12;

const breakpoints: Record<string, string> = { '': 'base', t: 'tablet', d: 'desktop', w: 'wide' };

function direction({ atoms }: Described): string {
  const chosen = atoms.filter(
    ({ property, condition, token }) => property === 'flexDirection' && (condition || token !== 'column'),
  );
  return chosen
    .map(({ condition, token }) => `${condition} ${token}`)
    .toSorted()
    .join();
}

/** A spacing entry as source text, from the classes of one property. */
function entryOf({ atoms, element }: Described, property: string): string | undefined {
  function valueOf({ condition, token }: Atom): string {
    const variable = `--sh-${condition && `${condition}_`}${property}`;
    const name =
      token === '_'
        ? `[${(element as HTMLElement).style.getPropertyValue(variable).trim()}]`
        : token.replace(/__([\da-f]+)_|_/g, (_, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : '.'));
    return `'${name.replaceAll("'", "\\'")}'`;
  }
  const own = atoms.filter((atom) => atom.property === property);
  if (own.length === 1 && !own[0]!.condition) return valueOf(own[0]!);
  return own.length
    ? `{ ${own.map((atom) => `${breakpoints[atom.condition]}: ${valueOf(atom)}`).join(', ')} }`
    : undefined;
}

/** The gap before each child but the first. */
function gapsOf(stack: Described, children: Described[]): string[] {
  let gap = entryOf(stack, 'gap') ?? "'none'";
  return children.slice(1).map((child, index) => {
    gap = entryOf(stack, `gap${index + 2}`) ?? gap;
    return entryOf(child, 'gapBefore') ?? gap;
  });
}

/** Whether a child stands in the flow, with nothing that would act differently among other siblings. */
function isPlain({ tag, atoms, components, element }: Described): boolean {
  return (
    !/^(style|script|template|link|dialog)$/.test(tag) &&
    !element.matches('[hidden],[popover],[type=hidden],[style*=position]') &&
    !components.includes('VisuallyHidden') &&
    !atoms.some(
      ({ property, token }) =>
        /^(margin|position|order|flex(Grow|Basis)?$)/.test(property) || (property === 'display' && token === 'none'),
    )
  );
}

/** An array has no entry for a container condition, or for a `gap` and an array at once. */
function hasSimpleSpacing({ atoms }: Described): boolean {
  const spacing = atoms.filter(isSpacing);
  return (
    spacing.every(({ condition }) => condition in breakpoints) &&
    new Set(spacing.map(({ property }) => property === 'gap')).size < 2
  );
}

/** The message for each child of `outer` that is a Stack which a spacing array would replace. */
export function nestedStacks(outer: Described, children: Described[]): Map<Element, string> {
  const found = new Map<Element, string>();
  // Alignment and dividers treat an inner Stack as one block, which its children on their own would not be.
  const aligns = outer.atoms.some(({ property }) =>
    /^(alignItems|justifyContent|flexWrap|display|rowGap|columnGap|dividers)$/.test(property),
  );
  if (!outer.components.includes('Stack') || aligns || outer.hasText || outer.unknownStyles || !hasSimpleSpacing(outer))
    return found;
  const inner = children.filter(
    (child) =>
      onlyLaysOut(child, 'Stack') &&
      child.children.length > 1 &&
      direction(child) === direction(outer) &&
      hasSimpleSpacing(child),
  );
  if (!inner.length || !children.every(isPlain)) return found;

  const within = new Map<Described, string[]>();
  for (const stack of inner) {
    const grandchildren = stack.children.map(describe);
    if (grandchildren.every(isPlain)) within.set(stack, gapsOf(stack, grandchildren));
  }
  const between = gapsOf(outer, children);
  const entries = children.flatMap((child, index) => [
    ...(index ? [between[index - 1]] : []),
    ...(within.get(child) ?? []),
  ]);
  while (entries.length > 1 && entries.at(-1) === entries.at(-2)) entries.pop();
  if (entries.length > longest) return found;

  const message = `This Stack is in a Stack of the same direction. Move its children into the outer one, and give that spacing={[${entries.join(', ')}]}.`;
  for (const { element } of within.keys()) found.set(element, message);
  return found;
}
