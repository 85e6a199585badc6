// Build time only: the text on a look's own fill, which gives way where a `background` prop replaces that fill.
// sprinkles/css/children/text-on-background.ts sets these variables.

/** The text of a solid look. */
export const onSolid = (own: string): string => `var(--sh-on-surface,${own})`;

/** The text of an active item, which sets this variable for its own fill. */
export const onBackground = '--sh-on-background';
