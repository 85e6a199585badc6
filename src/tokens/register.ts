import type { defaultTokens } from './defaults.js';
import type { Scale } from './scales.js';

/**
 * A project's own names. The `tokens.d.ts` that `sheer build` writes adds to this interface: a union of names under
 * each scale and under `theme`, `tone` and `animation`, and `hideDefaults: true` if the config sets that.
 */
export interface Register {}

export type Registered<Key> = Key extends keyof Register ? Register[Key] : never;

export type DefaultTokenName<S extends Scale> = keyof (typeof defaultTokens)[S];

/** The names that a scale accepts. A scale that the project leaves empty keeps its defaults. */
export type TokenName<S extends Scale> =
  Register extends Record<S | 'hideDefaults', unknown> ? Registered<S> : Registered<S> | DefaultTokenName<S>;

export type ThemeName = Register extends { theme: infer Name extends string } ? Name | 'default' : 'default';
