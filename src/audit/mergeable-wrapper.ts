import { nameOf, type Described } from './read-element.js';

/**
 * Kinds of style, by their depth in a box. Two boxes can become one if all that the outer sets lies
 * outside all that the inner sets: a background around padding can, and padding around a background
 * cannot. Text styles are inherited, so they have no depth. `fixed` never merges.
 */
const depths = {
  margin: 0,
  placement: 0,
  width: 1,
  height: 1,
  background: 2,
  border: 2,
  effect: 2,
  padding: 3,
  layout: 4,
};

type Kind = keyof typeof depths | 'font' | 'color' | 'fixed';

const kindsOfComponent: Record<string, Kind[]> = {
  Box: [],
  Bleed: ['margin'],
  Column: ['placement', 'height'],
  Container: ['margin', 'width', 'padding'],
  Theme: ['background', 'color'],
  Card: ['background', 'border', 'padding'],
  Text: ['font'],
  Heading: ['font'],
  Link: ['color'],
  ...Object.fromEntries(['Stack', 'Inline', 'Flex', 'Grid', 'Columns'].map((name) => [name, ['layout']])),
};

const kindsOfProperty: [RegExp, Kind][] = [
  [/^(margin|bleed)/, 'margin'],
  [/^(flex(Grow|Shrink|Basis)?|order|(align|justify)Self|grid(Area|Column|Row)|gapBefore)$/, 'placement'],
  [/^(min|max)?width$/i, 'width'],
  [/^((min|max)?height|aspectRatio)$/i, 'height'],
  [/^background$/, 'background'],
  [/^border/, 'border'],
  [/^(boxShadow|opacity)$/, 'effect'],
  [/^padding/, 'padding'],
  [/^(display|(row|column)?gap\d*|gutter|flex\w+|align\w+|justify\w+|grid\w+|minColumnWidth)$/i, 'layout'],
  [/^(font|lineHeight|letterSpacing|text|whiteSpace|overflowWrap)/, 'font'],
  [/^color$/, 'color'],
];

const blocks = /^(div|p|h[1-6]|section|article|aside|nav|header|footer|main|form|address|search|ul|ol|dl)$/;
const phrases = /^(span|a|strong|em|b|i|code|small|time)$/;

function kindsOf({ components, atoms, tag }: Described): Set<Kind> {
  const isBareList = /^[ou]l$/.test(tag) && components.every((name) => name === 'Box');
  return new Set<Kind>([
    ...components.flatMap((name) =>
      Object.hasOwn(kindsOfComponent, name) ? kindsOfComponent[name]! : ['fixed' as const],
    ),
    ...atoms.map(({ property }) => kindsOfProperty.find(([pattern]) => pattern.test(property))?.[1] ?? 'fixed'),
    ...(isBareList ? (['margin', 'padding'] as const) : []),
  ]);
}

function depthsOf(kinds: Set<Kind>): number[] {
  return Object.entries(depths).flatMap(([kind, depth]) => (kinds.has(kind as Kind) ? depth : []));
}

function stylesMerge(outer: Described, inner: Described): boolean {
  const [around, within] = [kindsOf(outer), kindsOf(inner)];
  // A layout places its child, and what places the inner element would start to place the outer.
  if (
    outer.unknownStyles ||
    around.has('fixed') ||
    around.has('layout') ||
    within.has('fixed') ||
    within.has('placement')
  )
    return false;
  if (inner.unknownStyles) return !around.size;
  if ([...around].some((kind) => within.has(kind))) return false;
  // The inner paint would grow to the outer height.
  if (around.has('height') && (['background', 'border', 'effect'] as const).some((kind) => within.has(kind)))
    return false;
  return Math.max(...depthsOf(around)) <= Math.min(...depthsOf(within));
}

export function mergeableWrapper(outer: Described, [inner, another]: Described[]): string | undefined {
  if (!inner || another || outer.hasText || !outer.components.length || (outer.hasMeaning && inner.hasMeaning))
    return undefined;
  // A block around a button or a link keeps it from filling the row. A form control or a table part draws its own box.
  const flowsAlike =
    outer.tag === 'span'
      ? phrases.test(inner.tag)
      : blocks.test(inner.tag) && (blocks.test(outer.tag) || /^(li|dd|dt)$/.test(outer.tag));
  // An element with meaning may merge with a Sheer child. A plain one may be another library's.
  if (!flowsAlike || (outer.hasMeaning && !inner.components.length) || !stylesMerge(outer, inner)) return undefined;

  const [name, child] = [nameOf(outer), nameOf(inner)];
  const moveTag = outer.tag !== 'div' && outer.tag !== 'span' ? `, and move as="${outer.tag}" to the ${child}` : '';
  return `This ${name} holds only one ${child}, and the two can be one element. Write <${name} asChild>${moveTag}.`;
}
