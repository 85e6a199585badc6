// Chooses each token's scale and name.
import type { Scale } from '../../../tokens/scales.js';
import { BuildError, describe, show } from '../build-error.js';
import { asArray } from '../json.js';
import { fileLabel } from './plain-files.js';
import type { RawToken } from './token-tree.js';

/** For a group's path: its scale, a scale and a prefix for its names, or `false` to leave it out. */
export type Groups = Readonly<Record<string, Scale | { scale: Scale; prefix: string } | false>>;

export interface Placement {
  token: RawToken;
  scale: Scale;
  name: string;
  /** The path above the group that names the scale. It returns to the name if names would clash. */
  above: string[];
}

/** What a group may be called, in lower case and without separators or a plural s. */
const groupNames: Record<Scale, RegExp> = {
  space: /^(space|spacing|spacer|gap|padding|margin|inset|gutter)$/,
  size: /^(size|sizing|dimension|width|height)$/,
  color: /^(colou?r|palette)$/,
  radius: /^((border|corner)?radi(u|i)|corner|rounded|shape)$/,
  borderWidth: /^((border|stroke)(width|weight|size)?)$/,
  shadow: /^((box|drop)?shadow|elevation)$/,
  font: /^(typography|font|text|type|textstyle)$/,
  fontFamily: /^((font)?famil(y|ie)|typeface)$/,
  fontSize: /^(font|text|type|typography)(size|scale)$/,
  fontWeight: /^(font)?weight$/,
  lineHeight: /^(lineheight|leading)$/,
  letterSpacing: /^(letterspacing|tracking)$/,
  zIndex: /^(z|zindex|zindice|layer)$/,
  opacity: /^(opacit(y|ie)|alpha)$/,
  duration: /^duration$/,
  easing: /^easing$/,
};

const lengths: Scale[] = ['fontSize', 'lineHeight', 'letterSpacing', 'borderWidth', 'radius', 'space', 'size'];

/** The scales that a type can go to. Where there are several, the path chooses. */
const scalesOfType: Record<string, Scale[]> = {
  color: ['color'],
  dimension: lengths,
  number: [...lengths, 'fontWeight', 'zIndex', 'opacity'],
  string: ['fontFamily', 'fontWeight'],
  text: ['fontFamily', 'fontWeight'],
  spacing: ['space'],
  sizing: ['size'],
  borderradiu: ['radius'],
  borderwidth: ['borderWidth'],
  shadow: ['shadow'],
  boxshadow: ['shadow'],
  typography: ['font'],
  fontfamily: ['fontFamily'],
  fontfamilie: ['fontFamily'],
  fontsize: ['fontSize'],
  fontweight: ['fontWeight'],
  lineheight: ['lineHeight'],
  letterspacing: ['letterSpacing'],
  zindex: ['zIndex'],
  opacity: ['opacity'],
};

const figmaScopes: Record<string, Scale> = {
  GAP: 'space',
  WIDTH_HEIGHT: 'size',
  CORNER_RADIUS: 'radius',
  STROKE_FLOAT: 'borderWidth',
  FONT_FAMILY: 'fontFamily',
  FONT_SIZE: 'fontSize',
  FONT_WEIGHT: 'fontWeight',
  FONT_STYLE: 'fontWeight',
  LINE_HEIGHT: 'lineHeight',
  LETTER_SPACING: 'letterSpacing',
  OPACITY: 'opacity',
};

function simplify(key: string): string {
  return key.toLowerCase().replace(/[\s_-]|s$/g, '');
}

/** The first of `candidates` that the key at `index` names, with the key before it (`font.size`) or alone. */
function scaleNamedAt(keys: string[], index: number, candidates: Scale[]): Scale | undefined {
  const word = simplify(keys[index] ?? '');
  const names = (text: string): Scale | undefined => candidates.find((scale) => groupNames[scale].test(text));
  return (index > 0 ? names(simplify(keys[index - 1]!) + word) : undefined) ?? names(word);
}

function chooseScale({ keys, file, extensions }: RawToken, candidates: Scale[]): Scale | undefined {
  if (candidates.length === 1) return candidates[0];
  const scoped = new Set(asArray(extensions['com.figma.scopes']).map((scope) => figmaScopes[String(scope)]));
  const byScope = scoped.size === 1 ? candidates.find((scale) => scoped.has(scale)) : undefined;
  // The innermost group decides, then the token's own key, and only then the file. `size` says
  // least: `size.space.400` and `space.size.1` are both spaces.
  const labelled = [fileLabel(file), ...keys];
  const indexes = [...keys.keys()].slice(1).toReversed().concat(keys.length);
  const named = indexes.flatMap((index) => scaleNamedAt(labelled, index, candidates) ?? []);
  return byScope ?? named.find((scale) => scale !== 'size') ?? named[0] ?? scaleNamedAt(labelled, 0, candidates);
}

/** A placement, or the reason that there is none. */
export function placeToken(token: RawToken, type: string | undefined, groups: Groups): Placement | string {
  const { keys } = token;
  for (let length = keys.length; length > 0; length--) {
    const group = keys.slice(0, length).join('.');
    const mapped = Object.hasOwn(groups, group) ? groups[group] : undefined;
    if (mapped === false) return 'the config leaves its group out';
    if (!mapped) continue;
    const { scale, prefix } = typeof mapped === 'string' ? { scale: mapped, prefix: '' } : mapped;
    return {
      token,
      scale,
      name: [prefix, ...keys.slice(Math.min(length, keys.length - 1))].filter(Boolean).join('.'),
      above: [],
    };
  }

  const kind = simplify(type ?? '');
  const candidates =
    type === undefined
      ? (Object.keys(groupNames) as Scale[]).filter((scale) => scale !== 'font')
      : Object.hasOwn(scalesOfType, kind)
        ? scalesOfType[kind]
        : undefined;
  if (!candidates) return `no scale takes the type ${show(type)}`;
  const scale = chooseScale(token, candidates) ?? (kind === 'dimension' ? 'size' : undefined);
  if (!scale)
    return `${type ? `a ${type}` : 'a token with no type'} needs a group that names its scale, or an entry in the config's groups`;

  const groupKeys = keys.slice(0, -1);
  let index = groupKeys.findIndex((_, at) => scaleNamedAt(keys, at, [scale]));
  // `border.width.thin` has two keys that name the scale, and `font.sans` names a family.
  if (
    index >= 0 &&
    index + 1 < groupKeys.length &&
    groupNames[scale].test(simplify(keys[index]!) + simplify(keys[index + 1]!))
  )
    index++;
  if (index < 0 && scale === 'fontFamily') index = groupKeys.findIndex((_, at) => scaleNamedAt(keys, at, ['font']));
  return { token, scale, name: keys.slice(index + 1).join('.'), above: keys.slice(0, Math.max(index, 0)) };
}

/**
 * Makes names distinct. Where `button.color.text` and `card.color.text` would both be `text`, all the
 * tokens of both groups keep the path above: `button.text`. Gives the number of names so changed.
 */
export function separateNames(placements: Placement[]): number {
  const groupOf = ({ scale, above }: Placement): string => `${scale} ${above.join('.')}`;
  const clashes = (): [Placement, Placement][] => {
    const seen = new Map<string, Placement>();
    return placements.flatMap((placement) => {
      const key = `${placement.scale} ${placement.name}`;
      const first = seen.get(key);
      seen.set(key, placement);
      return first ? [[first, placement] as [Placement, Placement]] : [];
    });
  };

  const crowded = new Set(clashes().flat().map(groupOf));
  const renamed = placements.filter((placement) => placement.above.length && crowded.has(groupOf(placement)));
  for (const placement of renamed) placement.name = [...placement.above, placement.name].join('.');

  for (const [first, { token, scale, name }] of clashes()) {
    const mend = `Rename one, or give its group a prefix in the config: groups: { ${show(token.keys[0])}: { scale: "${scale}", prefix: "…" } }.`;
    throw new BuildError(token, `it is the ${scale} ${show(name)}, and so is ${describe(first.token)}.`, mend);
  }
  return renamed.length;
}
