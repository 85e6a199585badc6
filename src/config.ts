export {
  defineConfig,
  type AnimationConfig,
  type Config,
  type ConfigTokens,
  type FontValue,
  type ThemeConfig,
} from './compiler/tokens/config/config.js';
export type { Brand, BrandColor } from './brand/brand-tokens.js';
export type { Groups } from './compiler/tokens/names/placement.js';
export type { ComponentConfig, ComponentsConfig, ConfigStyles } from './compiler/restyle/config-types.js';
