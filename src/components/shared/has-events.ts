import * as React from 'react';

/** False in Server Components, where an element takes no handler and no ref. React's build for them has no state either. */
export function hasEvents(): boolean {
  return 'useState' in React;
}
