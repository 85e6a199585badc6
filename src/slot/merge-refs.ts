import type { Ref, RefCallback } from 'react';

export type GivenRef = NonNullable<Ref<unknown>>;

// Keyed by the two refs, so that a merged ref keeps its identity across renders without a hook.
const merged = new WeakMap<GivenRef, WeakMap<GivenRef, RefCallback<unknown>>>();

function assign(ref: GivenRef, node: unknown): (() => void) | undefined {
  const cleanup = typeof ref === 'function' ? ref(node) : void (ref.current = node);
  return typeof cleanup === 'function' ? cleanup : undefined;
}

function join(refs: GivenRef[]): RefCallback<unknown> {
  return (node) => {
    const cleanups = refs.map((ref) => assign(ref, node));
    if (!cleanups.some(Boolean)) return undefined;
    // If a ref returns a cleanup, React no longer calls it with `null`. The other ref may still expect that call.
    return () => refs.forEach((ref, index) => (cleanups[index] ?? (() => assign(ref, null)))());
  };
}

export function mergeRefs(outer: GivenRef, inner: GivenRef): GivenRef {
  if (outer === inner) return inner;
  let byInner = merged.get(outer);
  if (!byInner) merged.set(outer, (byInner = new WeakMap()));
  let ref = byInner.get(inner);
  if (!ref) byInner.set(inner, (ref = join([inner, outer])));
  return ref;
}
