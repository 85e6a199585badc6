// `size` is both a variant and an attribute of `input` and `select`. A number is the attribute.
import type { AnyProps } from '../../sprinkles/types.js';

export interface FieldSizeProps {
  size?: string | number | undefined;
  /** Holds a numeric `size`, so that it is not taken for the variant. */
  sizeAttribute?: string | number | undefined;
}

export function setSizeAside(props: FieldSizeProps & AnyProps): AnyProps {
  return Number.isNaN(Number(props.size)) ? props : { ...props, size: undefined, sizeAttribute: props.size };
}

export function sizeAttribute({ sizeAttribute: size }: FieldSizeProps): AnyProps | undefined {
  return size ? { size } : undefined;
}
