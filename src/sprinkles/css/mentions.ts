import type { Scale } from '../../tokens/scales.js';

/** What an app's source could be asking for. Reading the source gives it, and pruning follows it. */
export interface Mentions {
  add(text: string): void;
  /** Whether a prop, a condition or a component may be in use. */
  has(name: string): boolean;
  /** Whether a token may be given to a prop. */
  hasToken(scale: Scale | undefined, name: string): boolean;
  /** Whether a token's variable may be read outside Sheer's own rules. */
  hasVariable(scale: Scale, name: string): boolean;
  hasBrackets(): boolean;
  /** Whether some component may be reached without its name. */
  hasNamespace(): boolean;
}
