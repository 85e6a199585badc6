// Build time only: the text colour on a component's own fill. It changes when a `background` prop replaces that fill.
// sprinkles/css/children/text-on-background.ts sets these variables.

/** The text colour on a solid fill, such as a Button's. */
export const onSolid = (own: string): string => `var(--sh-on-surface,${own})`;

/** The text of an active item, which sets this variable for its own fill. */
export const onBackground = '--sh-on-background';
