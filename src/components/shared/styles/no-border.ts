// Build time only.

/** `border: 0` would also set the colour, and outweigh the one that comes with a width from a style prop. */
export const noBorder = { borderWidth: 0, borderStyle: 'none' } as const;
