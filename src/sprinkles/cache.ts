/**
 * A trie of results. Equal keys lead to one node and so to one flat string, which is what makes a
 * render cheap: nothing is split, joined or hashed again.
 */
export interface CacheNode<Result> {
  next: Map<unknown, CacheNode<Result>> | undefined;
  result: Result | undefined;
}

/** Past this many nodes the cache starts again, so ever-new keys cannot grow a server's memory. */
const limit = 20_000;

let size = 0;
let root: CacheNode<unknown> = { next: undefined, result: undefined };

export function step<Result>(node: CacheNode<Result>, key: unknown): CacheNode<Result> {
  let next = node.next?.get(key);
  if (!next) {
    (node.next ??= new Map()).set(key, (next = { next: undefined, result: undefined }));
    size++;
  }
  return next;
}

/** The top of the trie that `owner` keeps its results in. */
export function cacheOf<Result>(owner: object): CacheNode<Result> {
  if (size > limit) {
    size = 0;
    root = { next: undefined, result: undefined };
  }
  return step(root, owner) as CacheNode<Result>;
}
