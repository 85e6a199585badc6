// `width` and `height` are style props, and also HTML attributes. These say which of the two a value is.

const isSizeProp = (prop: string): boolean => prop === 'width' || prop === 'height';

/** A number, as in `width={120}`, is always the attribute. */
export function isSizeAttribute(prop: string, value: unknown): boolean {
  return typeof value === 'number' && isSizeProp(prop);
}

/** A string such as `width="120"` or `"50%"` is the attribute on an image or the like, and may also name a token. */
export function mayBeSizeAttribute(prop: string, value: unknown): boolean {
  return typeof value === 'string' && isSizeProp(prop) && /^[\d.]+(%|px|r?em)?$/.test(value);
}
