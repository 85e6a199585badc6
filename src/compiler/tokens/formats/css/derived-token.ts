import type { Scale } from '../../../../tokens/scales.js';

/** A token that no stylesheet declares, but that follows from a property. */
export interface Derived {
  scale: Scale;
  name: string;
  from: string;
  /** CSS text. By default, the property's own value. */
  value?: string;
}
