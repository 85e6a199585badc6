// What a token's type says of its scale.
import type { Scale } from '../../../tokens/scales.js';

/** A type or a key in lower case, without separators or a plural s. */
export function simplify(key: string): string {
  return key.toLowerCase().replace(/[\s_-]|s$/g, '');
}

export const lengthScales: Scale[] = [
  'fontSize',
  'lineHeight',
  'letterSpacing',
  'borderWidth',
  'radius',
  'space',
  'size',
];

/** The scales that a type of DTCG or Tokens Studio can go to. Where there are several, the path chooses. */
const scalesByType = new Map<string, Scale[]>([
  ['color', ['color']],
  ['dimension', lengthScales],
  ['number', [...lengthScales, 'fontWeight', 'zIndex', 'opacity', 'duration']],
  ['string', ['fontFamily', 'fontWeight']],
  ['text', ['fontFamily', 'fontWeight']],
  ['spacing', ['space']],
  ['sizing', ['size']],
  ['borderradiu', ['radius']],
  ['borderwidth', ['borderWidth']],
  ['shadow', ['shadow']],
  ['boxshadow', ['shadow']],
  ['typography', ['font']],
  ['fontfamily', ['fontFamily']],
  ['fontfamilie', ['fontFamily']],
  ['fontsize', ['fontSize']],
  ['fontweight', ['fontWeight']],
  ['lineheight', ['lineHeight']],
  ['letterspacing', ['letterSpacing']],
  ['zindex', ['zIndex']],
  ['opacity', ['opacity']],
  ['duration', ['duration']],
  ['cubicbezier', ['easing']],
]);

export function scalesOfType(type: string | undefined): Scale[] | undefined {
  return scalesByType.get(simplify(type ?? ''));
}

export function isLengthType(type: string | undefined): boolean {
  return scalesOfType(type)?.every((scale) => lengthScales.includes(scale)) ?? false;
}

/** An alias has its target's type before its group's. The group's stays where it only says which kind of number or length it is. */
export function narrowestType(ofTarget: string | undefined, ofGroup: string | undefined): string | undefined {
  const [target, group] = [scalesOfType(ofTarget), scalesOfType(ofGroup)];
  if (!target || !group) return group ? ofGroup : (ofTarget ?? ofGroup);
  const narrows = group.every((scale) => target.includes(scale)) || (isLengthType(ofTarget) && isLengthType(ofGroup));
  return narrows || simplify(ofTarget ?? '') === 'string' ? ofGroup : ofTarget;
}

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

/** The one of `candidates` that all of a variable's Figma scopes point to. */
export function scaleOfScopes(scopes: string[], candidates: Scale[]): Scale | undefined {
  const scoped = new Set(scopes.map((scope) => figmaScopes[scope]));
  return scoped.size === 1 ? candidates.find((scale) => scoped.has(scale)) : undefined;
}
