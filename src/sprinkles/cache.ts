/**
 * A trie of results. Equal keys lead to one node and so to one flat string, which is what makes a
 * render cheap: nothing is split, joined or hashed again.
 */
export interface CacheNode<Result> {
  key: unknown;
  /** Most nodes have one child, which needs no map to hold or to find. */
  first: CacheNode<Result> | undefined;
  others: Map<unknown, CacheNode<Result>> | undefined;
  result: Result | undefined;
}

/** Past this many nodes the cache starts again, so ever-new keys cannot grow a server's memory. */
const limit = 40_000;

let size = 0;
let root = createNode();

function createNode<Result>(key?: unknown): CacheNode<Result> {
  size++;
  return { key, first: undefined, others: undefined, result: undefined };
}

export function step<Result>(node: CacheNode<Result>, key: unknown): CacheNode<Result> {
  const first = (node.first ??= createNode(key));
  if (first.key === key) return first;
  let next = (node.others ??= new Map()).get(key) as CacheNode<Result> | undefined;
  if (!next) node.others.set(key, (next = createNode(key)));
  return next;
}

/** The top of the trie that `owner` keeps its results in. */
export function cacheOf<Result>(owner: object): CacheNode<Result> {
  if (size > limit) {
    size = 0;
    root = createNode();
  }
  return step(root, owner) as CacheNode<Result>;
}
