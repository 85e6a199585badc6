// Build time only.
import { vars } from '../tokens/vars.js';

/** `border: 0` would also reset the colour to the text's, in which a width from a style prop would then draw. */
export const noBorder = { border: `0 none ${vars.color.border}` } as const;
