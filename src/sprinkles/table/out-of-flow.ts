/**
 * The children that `gap` would skip, and so a spacing array does. The stylesheet's selector and
 * Stack's reading of its children's props are both made from this.
 */
export interface OutOfFlow {
  /** These draw nothing, and take no place among the children as written either. */
  readonly placelessTags: readonly string[];
  readonly tags: readonly string[];
  /** An attribute with one value, or with any. */
  readonly attributes: Readonly<Record<string, string | true>>;
  /** Inline, or as a style prop. The inline ones catch what React hides, and the wrappers of popups. */
  readonly styles: Readonly<Record<string, readonly string[]>>;
  readonly components: readonly string[];
}

export const outOfFlow: OutOfFlow = {
  placelessTags: ['style', 'script', 'template', 'link', 'meta', 'title', 'noscript', 'datalist'],
  tags: ['dialog'],
  attributes: { hidden: true, popover: true, type: 'hidden' },
  styles: { position: ['absolute', 'fixed'], display: ['none'] },
  components: ['VisuallyHidden'],
};
