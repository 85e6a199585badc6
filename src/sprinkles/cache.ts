/**
 * A node of the cache, which is a trie. Each prop name and each value is one step, so the same props lead to the same
 * node, and to its finished class string. On a hit, nothing is split, joined or hashed.
 */
export interface CacheNode<Result> {
  key: unknown;
  parent: CacheNode<Result> | undefined;
  /** Most nodes have one child, which needs no map to hold or to find. */
  first: CacheNode<Result> | undefined;
  others: Map<unknown, CacheNode<Result>> | undefined;
  result: Result | undefined;
  isReused: boolean;
}

/** Past this many nodes the cache is rebuilt, so that ever-new keys cannot grow a server's memory. */
const limit = 40_000;

let size = 0;
let root = createNode();
/** The nodes that have had a hit since the last rebuild. The most used tend to come first. */
let reused: CacheNode<unknown>[] = [];

function createNode<Result>(parent?: CacheNode<Result>, key?: unknown): CacheNode<Result> {
  size++;
  return { key, parent, first: undefined, others: undefined, result: undefined, isReused: false };
}

export function step<Result>(node: CacheNode<Result>, key: unknown): CacheNode<Result> {
  const first = (node.first ??= createNode(node, key));
  if (first.key === key) return first;
  let next = (node.others ??= new Map()).get(key) as CacheNode<Result> | undefined;
  if (!next) node.others.set(key, (next = createNode(node, key)));
  return next;
}

/** A node's result, if it has one. A hit marks the node to be kept in the next rebuild. */
export function recall<Result>(node: CacheNode<Result>): Result | undefined {
  if (!node.isReused && node.result !== undefined) {
    node.isReused = true;
    reused.push(node);
  }
  return node.result;
}

/** Makes a new trie of the reused results. They may fill half of it, which leaves room for new ones. */
function startAgain(): void {
  size = 0;
  root = createNode();
  for (const leaf of reused) {
    const keys: unknown[] = [];
    for (let node = leaf; node.parent; node = node.parent) keys.push(node.key);
    if (size + keys.length > limit / 2) break;
    keys.reduceRight(step, root).result = leaf.result;
  }
  reused = [];
}

/** The root of the part of the trie that belongs to `owner`. */
export function cacheOf<Result>(owner: object): CacheNode<Result> {
  if (size > limit) startAgain();
  return step(root, owner) as CacheNode<Result>;
}

/** Calls a pure function of one or two strings through the cache. */
export function cached<Result>(compute: (one: string, other: string) => Result, one: string, other = ''): Result {
  const node = step(step(cacheOf<Result>(compute), one), other);
  return recall(node) ?? (node.result = compute(one, other));
}
