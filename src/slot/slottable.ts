import type { ReactNode } from 'react';

/**
 * Marks the child that `asChild` merges into. Its siblings move inside that child.
 *
 * @example <Box asChild={asChild}>{icon}<Slottable>{children}</Slottable></Box>
 */
export function Slottable({ children }: { children?: ReactNode }): ReactNode {
  return children;
}
