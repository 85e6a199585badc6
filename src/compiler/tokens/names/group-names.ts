// What a token's groups say of its scale and its name.
import type { Scale } from '../../../tokens/scales.js';
import { simplify } from './types.js';

/** What a group may be called, once simplified. */
export const groupNames: Record<Scale, RegExp> = {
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
  duration: /^((motion|animation|transition)?(duration|timing|speed)|time)$/,
  easing: /^((motion|animation|transition)?(easing|timing)(function)?|ease|curve|(cubic)?bezier)$/,
};

/** The first of `candidates` that the key at `index` names, with the key before it (`font.size`) or alone. */
export function scaleNamedAt(keys: string[], index: number, candidates: Scale[]): Scale | undefined {
  const word = simplify(keys[index] ?? '');
  const names = (text: string): Scale | undefined => candidates.find((scale) => groupNames[scale].test(text));
  return (index > 0 ? names(simplify(keys[index - 1]!) + word) : undefined) ?? names(word);
}

/** The innermost group decides, then the token's own key, and only then the file. */
export function scaleOfGroups(keys: string[], fileName: string, candidates: Scale[]): Scale | undefined {
  const labelled = [fileName, ...keys];
  const indexes = [...keys.keys()].slice(1).toReversed().concat(keys.length);
  const named = indexes.flatMap((index) => scaleNamedAt(labelled, index, candidates) ?? []);
  // `size` says least: `size.space.400` and `space.size.1` are both spaces.
  return named.find((scale) => scale !== 'size') ?? named[0] ?? scaleNamedAt(labelled, 0, candidates);
}

/** How many of a token's keys lead down to and through the group that names its scale. */
export function depthOfScale(keys: string[], scale: Scale): number {
  const groupKeys = keys.slice(0, -1);
  const find = (wanted: Scale): number => groupKeys.findIndex((_, at) => scaleNamedAt(keys, at, [wanted]));
  const index = find(scale);
  // `font.sans` names a family, and `border.width.thin` has two keys that name the scale.
  if (index < 0) return scale === 'fontFamily' ? find('font') + 1 : 0;
  const isPair =
    index + 1 < groupKeys.length && groupNames[scale].test(simplify(keys[index]!) + simplify(keys[index + 1]!));
  return index + (isPair ? 2 : 1);
}
