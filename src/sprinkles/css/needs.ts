/** What a stylesheet must have rules for. */
export interface Needs {
  component(name: string): boolean;
  /** Whether a property may have any value under a condition. */
  property(name: string, condition: string): boolean;
  /** Whether a property may have this value. `token` is as a user writes it, or `undefined` for brackets. */
  value(property: string, token: string | undefined): boolean;
}

export const everything: Needs = { component: () => true, property: () => true, value: () => true };
