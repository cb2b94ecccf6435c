import type { CodePathSegment } from "./segment.js";

/** The edges into a segment without those that close a loop. With only these edges, the graph has no cycle. */
export function entriesOf(segment: CodePathSegment): CodePathSegment[] {
  return segment.prevSegments.slice(0, segment.entryCount);
}

/** A topological order of the segments from `first` on (Kahn's algorithm). One branch is finished before the next. */
export function runOrder(first: CodePathSegment): CodePathSegment[] {
  const order: CodePathSegment[] = [];
  const awaited = new Map([[first, new Set<CodePathSegment>()]]);
  const ready = [first];
  for (let segment = ready.pop(); segment; segment = ready.pop()) {
    order.push(segment);
    for (const next of segment.nextSegments.toReversed()) {
      const entries = awaited.get(next) ?? new Set(entriesOf(next));
      awaited.set(next, entries);
      if (entries.delete(segment) && entries.size === 0) ready.push(next);
    }
  }
  return order;
}
