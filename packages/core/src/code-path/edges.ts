/**
 * The builder holds loose ends, and ties them only when code follows. The end of an `if` that closes another `if`, for
 * example, has no code of its own: it just hands its loose ends, its frontier, on to the end of the outer `if`.
 */
import type { CodePathSegment, Place } from "./segment.js";

/** The loose ends of `places` that belong to one of `width` lanes. A wider place is folded onto those lanes. */
export function frontierOf(places: readonly Place[], lane = 0, width = 1): readonly CodePathSegment[] {
  const [only] = places;
  if (places.length === 1 && only!.length === width) return only![lane]!.frontier;
  const ends = new Set<CodePathSegment>();
  for (const place of places) {
    for (let index = lane; index < place.length; index += width)
      for (const end of place[index]!.frontier) ends.add(end);
  }
  return [...ends];
}

/** Ties a segment's loose ends to the segment, which becomes the only loose end. A second call does nothing. */
export function tie(segment: CodePathSegment): void {
  if (segment.entryCount > 0) return;
  for (const end of segment.frontier) addEdge(end, segment);
  segment.frontier = [segment];
  // A loop's update has no way in yet. The first edge to arrive will be its entry.
  segment.entryCount = Math.max(segment.prevSegments.length, 1);
}

export function addEdge(from: CodePathSegment, to: CodePathSegment): void {
  from.allNextSegments.push(to);
  to.allPrevSegments.push(from);
  if (to.reachable) from.nextSegments.push(to);
  if (from.reachable) to.prevSegments.push(from);
}
