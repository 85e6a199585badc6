/** For each node, those that it refers to. */
export type Graph = Map<string, ReadonlySet<string>>;

export function reversed(graph: Graph): Graph {
  const users = new Map([...graph.keys()].map((node) => [node, new Set<string>()]));
  for (const [node, targets] of graph) for (const target of targets) users.get(target)?.add(node);
  return users;
}

/** The starting nodes, and all that can be reached from them. */
export function reachable(graph: Graph, starts: Iterable<string>): Set<string> {
  const reached = new Set(starts);
  for (const node of reached) for (const next of graph.get(node) ?? []) reached.add(next);
  return reached;
}

/** The nodes that lie on a circle, or between two. */
export function inCircles(graph: Graph): Set<string> {
  function leadingToOne(forward: Graph, backward: Graph): Set<string> {
    const open = new Map([...forward].map(([node, targets]) => [node, targets.size]));
    const ends = [...open.keys()].filter((node) => !open.get(node));
    for (const end of ends) {
      open.delete(end);
      for (const user of backward.get(end) ?? []) if (!open.set(user, open.get(user)! - 1).get(user)) ends.push(user);
    }
    return new Set(open.keys());
  }
  const users = reversed(graph);
  const after = leadingToOne(users, graph);
  return new Set([...leadingToOne(graph, users)].filter((node) => after.has(node)));
}
