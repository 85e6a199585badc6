import type { Registered } from '../../tokens/register.js';
import { builtInTones } from '../../tokens/tones.js';

export const tones = ['neutral', ...builtInTones] as const;

export type BuiltInTone = (typeof tones)[number];

// A plain union would keep this name, and an error would show that in place of the tones.
/** The built-in tones, and those that the config's `tones` adds. */
export type Tone = [...typeof tones, Registered<'tone'>][number];
