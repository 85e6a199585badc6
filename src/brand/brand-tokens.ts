import type { ThemeTokens } from '../components/theme/token-variables.js';
import { modes, type Mode } from '../tokens/modes.js';
import { toneTokens } from '../tokens/tones.js';
import { BrandError, fontStackOf, radiiOf, readColor } from './brand-values.js';
import { toHex, type Rgb } from './colors.js';
import { neutralColors } from './neutral-colors.js';
import { toneColors, type ToneColors } from './tone-colors.js';

/** A CSS colour, or one for each mode. */
export type BrandColor = string | { readonly light: string; readonly dark: string };

export interface Brand {
  /** Gives the accent's fill, text, tint, label and focus ring, in both modes and all readable. */
  accent?: BrandColor | null | undefined;
  /** Tints the text, the surfaces and the borders. A pure grey gives them no tint. */
  neutral?: BrandColor | null | undefined;
  /** The corners of Buttons and fields, which the other radii follow. A number is px. */
  radius?: number | string | null | undefined;
  /** The family of the body text and the headings. The app still has to load it. */
  font?: string | readonly string[] | null | undefined;
}

const brandKeys = ['accent', 'neutral', 'radius', 'font'];

export const isGiven = <Value>(value: Value): value is NonNullable<Value> => value !== undefined && value !== null;

export function checkBrand(brand: unknown): void {
  const fix = `Give an object such as { accent: "#0b3d91" }. Its keys are ${brandKeys.join(', ')}.`;
  if (typeof brand !== 'object' || !brand) throw new BrandError('brand', brand, 'is not a brand', fix);
  const wrong = Object.keys(brand).find((key) => !brandKeys.includes(key));
  if (wrong !== undefined) throw new BrandError('brand', wrong, 'is not one of its keys', fix);
}

/** The value for one mode, or the whole value if it has none. */
export const inMode = (color: BrandColor, mode: Mode): unknown =>
  typeof color === 'object' && color.light && color.dark ? color[mode] : color;

/** The token for each role of a tone. The focus ring is the accent's. */
export function roleTokens(tone: string): [role: keyof ToneColors, token: string][] {
  const { textIfSet: _, ...roles } = toneTokens(tone);
  return Object.entries({ ...roles, ...(tone === 'accent' && { focus: 'focus' }) }) as [keyof ToneColors, string][];
}

function colorsIn(mode: Mode, { accent, neutral }: Brand): Record<string, Rgb> {
  const page = neutralColors(isGiven(neutral) ? readColor('neutral', inMode(neutral, mode)) : undefined, mode);
  const tone = isGiven(accent) && toneColors(readColor('accent', inMode(accent, mode)), page);
  return {
    ...(isGiven(neutral) && page),
    ...(tone && Object.fromEntries(roleTokens('accent').map(([role, token]) => [token, tone[role]]))),
  };
}

/**
 * The tokens for a brand that is known only at run time. Every pair of colours that the components use meets WCAG AA.
 * It throws if a value is not valid.
 *
 * @example <Theme tokens={brandTokens({ accent: tenant.colour })}>…</Theme>
 */
export function brandTokens(brand: Brand): ThemeTokens {
  checkBrand(brand);
  const [light, dark] = modes.map((mode) => colorsIn(mode, brand)) as [Record<string, Rgb>, Record<string, Rgb>];
  const colors = Object.keys(light).map((name) => [name, { light: toHex(light[name]!), dark: toHex(dark[name]!) }]);
  return {
    ...(colors.length > 0 && { color: Object.fromEntries(colors) as ThemeTokens['color'] }),
    ...(isGiven(brand.radius) && { radius: radiiOf(brand.radius) }),
    ...(isGiven(brand.font) && { fontFamily: { body: fontStackOf(brand.font) } }),
  };
}
