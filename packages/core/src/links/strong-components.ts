interface Visit<T> {
  next: Iterator<T>;
  /** Its place in the stack of open nodes, and the lowest place that it reaches. */
  place: number;
  lowest: number;
}

/**
 * The groups of nodes that all reach each other, each after the groups that it reaches (Tarjan's algorithm).
 * `successorsOf` is asked once for each node.
 */
export function strongComponents<T>(roots: Iterable<T>, successorsOf: (node: T) => Iterable<T>): T[][] {
  const components: T[][] = [];
  const open: T[] = [];
  /** Infinite once the node's group is complete. */
  const places = new Map<T, number>();
  const trail: Visit<T>[] = [];

  function enter(node: T): void {
    const place = open.push(node) - 1;
    places.set(node, place);
    trail.push({ next: successorsOf(node)[Symbol.iterator](), place, lowest: place });
  }

  for (const root of roots) {
    if (!places.has(root)) enter(root);
    for (let visit; (visit = trail.at(-1));) {
      const { done, value } = visit.next.next();
      if (!done) {
        if (places.has(value)) visit.lowest = Math.min(visit.lowest, places.get(value)!);
        else enter(value);
        continue;
      }
      trail.pop();
      if (visit.lowest < visit.place) trail.at(-1)!.lowest = Math.min(trail.at(-1)!.lowest, visit.lowest);
      else {
        const component = open.splice(visit.place);
        for (const node of component) places.set(node, Infinity);
        components.push(component);
      }
    }
  }
  return components;
}
