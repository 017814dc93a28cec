/** Places a feeder's buses as a tree that grows to the right from its transformer. Branches with no load are left out, and a loop is closed by a plain line. */
export function layOut(elements) {
  const links = elements.filter(({ kind }) => kind === "line" || kind === "transformer");
  const loaded = new Set(elements.filter(({ kind }) => kind === "load").map(({ buses }) => buses[0]));
  const neighbours = Map.groupBy(
    links.flatMap(({ buses }) => [buses, buses.toReversed()]),
    ([from]) => from,
  );
  const nodes = new Map();
  const roots = [];
  for (const bus of [
    ...links.filter(({ kind }) => kind === "transformer").map(({ buses }) => buses[0]),
    ...neighbours.keys(),
  ]) {
    if (!nodes.has(bus)) {
      const queue = [{ bus, depth: 0, children: [] }];
      nodes.set(bus, queue[0]);
      for (const node of queue) {
        for (const [, next] of neighbours.get(node.bus)) {
          if (!nodes.has(next)) {
            const child = { bus: next, depth: node.depth + 1, children: [] };
            nodes.set(next, child);
            node.children.push(child);
            queue.push(child);
          }
        }
      }
      for (const node of queue.toReversed()) {
        node.children = node.children.filter((child) => child.reach >= 0).sort((one, other) => other.reach - one.reach);
        node.reach = node.children[0]?.reach ?? (loaded.has(node.bus) ? node.depth : -1);
      }
      roots.push(queue[0]);
    }
  }
  return arrange(roots);
}

/** The longest branch runs straight on. Each other takes the first row below that is free along its whole length. */
function arrange(roots) {
  const places = new Map();
  const floors = [];
  const pending = roots.map((node) => ({ node, above: -1 })).reverse();
  while (pending.length > 0) {
    const { node: first, above } = pending.pop();
    const from = Math.max(0, first.depth - 1);
    let row = above + 1;
    for (let column = from; column <= first.reach; column++) {
      row = Math.max(row, floors[column] ?? 0);
    }
    for (let column = first.depth; column <= first.reach; column++) {
      floors[column] = row + 1;
    }
    for (let node = first; node; node = node.children[0]) {
      places.set(node.bus, { column: node.depth, row });
      pending.push(...node.children.slice(1).map((child) => ({ node: child, above: row })));
    }
  }
  return places;
}
