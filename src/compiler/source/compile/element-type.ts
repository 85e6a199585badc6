// What a JSX tag refers to, as far as the build can tell.
import type { Node } from 'oxc-parser';
import type { Definition } from '../../../slot/definition.js';
import type { AnyProps } from '../../../sprinkles/types.js';
import type { FunctionNode } from '../analysis/syntax.js';

interface StyledFacts {
  layers: readonly AnyProps[];
  /** The props that choose a variant. */
  variants: readonly string[];
  /** Whether a variant can change how a parent's spacing array counts the element, as `position: 'absolute'` does. */
  affectsFlow: boolean;
}

/** An element's type. Two that React takes for one type have the same `id`. */
export type ResolvedType =
  | { kind: 'tag'; id: string }
  /** With a `reason`, no use of it is compiled. */
  | { kind: 'sheer'; id: object; definition: Definition; reason?: string | undefined; styled?: StyledFacts }
  /** From React or a widget's entry, and known to render its children without looking at them. */
  | { kind: 'container'; id: string }
  | { kind: 'function'; id: FunctionNode }
  | { kind: 'import'; id: string }
  | { kind: 'unknown'; id: Node };

/**
 * Whether a type is certainly a non-Sheer component. The analysis parses every package that depends on Sheer, so a
 * component that it knows only as an import is from some other package.
 */
export function isForeign(elementType: ResolvedType): boolean {
  return (
    elementType.kind === 'function' ||
    (elementType.kind === 'import' && /^(?!(sheer-ui|react)[ /])@?\w[^:]*$/.test(elementType.id))
  );
}

/** Whether a component may do anything with its props and children, since its definition does not say what it does. */
export function isOpaque(elementType: ResolvedType): boolean {
  if (elementType.kind !== 'sheer') return false;
  return (
    !!elementType.reason ||
    (!elementType.definition.compile && !!(elementType.definition.prepare ?? elementType.definition.replace))
  );
}
