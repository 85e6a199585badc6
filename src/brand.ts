export { brandTokens, type Brand, type BrandColor } from './brand/brand-tokens.js';
