import type { Registered } from '../tokens/register.js';
import { builtInTones } from '../tokens/tones.js';

export const tones = ['neutral', ...builtInTones] as const;

export type BuiltInTone = (typeof tones)[number];

/** The built-in tones, and those that the config's `tones` adds. */
// oxlint-disable-next-line typescript/no-redundant-type-constituents -- a project registers its own
export type Tone = BuiltInTone | Registered<'tone'>;
