// Combines a project's tokens with those that are worked out from its brand.
import type { Mode } from '../../../tokens/modes.js';
import type { ThemeAxis } from '../../../tokens/scales.js';
import { builtInTones } from '../../../tokens/tones.js';
import type { Config } from '../config/config.js';
import type { Notes } from '../notes.js';
import { createFill } from '../themes/fill.js';
import { combineTokens, type ProjectTokens, type Variants } from '../token-set.js';
import { brandLayer, toneDefaults } from './brand-layer.js';
import { addedTones, brandChoices } from './choices.js';
import { createPalette, type Palette } from './palette.js';
import { toneTextLayer } from './tone-text.js';

export interface Branding {
  config: Config;
  configFile: string;
  axes: readonly ThemeAxis[];
  shorthands: Record<string, string[]>;
  /** Whether the token files set the tones' fills, and leave it to Sheer to find the roles that they lack. */
  isCompleted: boolean;
  notes: Notes;
}

export interface BrandedTokens extends ProjectTokens {
  /** The tones that the config adds. */
  tones: string[];
  paletteIn: (mode: Mode, theme?: string) => Palette;
}

function palettesOf({ entryAt, themes }: ProjectTokens, axes: readonly ThemeAxis[]): BrandedTokens['paletteIn'] {
  const fill = createFill(entryAt, Object.keys(themes), axes);
  return (mode, theme) => createPalette(fill, { mode, theme });
}

const hasEntries = (layer: Variants): boolean => [...layer.values()].some(({ light, dark }) => light[0] ?? dark[0]);

export function combineWithBrand(files: Variants, own: Variants, branding: Branding): BrandedTokens {
  const { config, configFile, axes, shorthands, notes } = branding;
  const choices = brandChoices(config, configFile, shorthands);
  const tones = addedTones(config);
  const defaults = toneDefaults(tones);
  const plain = combineTokens([defaults, files, own]);
  const plainPalette = palettesOf(plain, axes);
  const brand = brandLayer({ ...branding, choices, plain, plainPalette });
  const text = toneTextLayer([...builtInTones, ...tones], [files, own], brand, plainPalette, notes);
  const all = [brand, text].some(hasEntries) ? combineTokens([defaults, files, brand, own, text]) : plain;
  return { ...all, tones, paletteIn: palettesOf(all, axes) };
}
