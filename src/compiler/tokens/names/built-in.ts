import { defaultTokens } from '../../../tokens/defaults.js';
import type { Scale } from '../../../tokens/scales.js';

/** Whether a built-in token has this name, and components may read it. None reads the sizes that are named by their px. */
export function isBuiltIn(scale: Scale, name: string): boolean {
  return Object.hasOwn(defaultTokens[scale], name) && !/^\d+$/.test(name);
}

/** Whether it was built in before tokens had second names. Programs rely on it, so no second name may take it. */
export function isReserved(scale: Scale, name: string): boolean {
  return isBuiltIn(scale, name) && scale !== 'duration' && scale !== 'easing' && !/(Plus|Text)$/.test(name);
}
