/** A stretch of code that runs from its start to its end without forking or joining. */
export class CodePathSegment {
  /** Unique in a file. */
  readonly id: string;
  readonly reachable: boolean;
  /** The reachable ones of `allNextSegments`. */
  readonly nextSegments: CodePathSegment[] = [];
  /** The reachable ones of `allPrevSegments`. */
  readonly prevSegments: CodePathSegment[] = [];
  readonly allNextSegments: CodePathSegment[] = [];
  readonly allPrevSegments: CodePathSegment[];
  /** @internal False while it is a draft: one that no node has been in yet, and that no other segment refers to. */
  isLinked = false;
  /** @internal Those of `allPrevSegments` that were added after it had started. */
  loopedFrom: Set<CodePathSegment> | undefined = undefined;

  /** @internal */
  constructor(id: string, reachable: boolean, previous: CodePathSegment[]) {
    this.id = id;
    this.reachable = reachable;
    this.allPrevSegments = previous;
  }
}

/**
 * A position in the code. It is one segment, except in a `finally` block, which runs in parallel lanes: the first
 * half goes on after the block, the second half is on its way out through a return or a throw.
 */
export type Place = readonly CodePathSegment[];

export function isReachable(place: Place): boolean {
  return place.some((segment) => segment.reachable);
}

/** Makes a draft part of the graph. Until then its `allPrevSegments` point one way only. */
export function link(segment: CodePathSegment): void {
  if (segment.isLinked) return;
  segment.isLinked = true;
  for (const previous of segment.allPrevSegments) {
    previous.allNextSegments.push(segment);
    if (segment.reachable) previous.nextSegments.push(segment);
    if (previous.reachable) segment.prevSegments.push(previous);
  }
}

export function linkLoop(from: CodePathSegment, to: CodePathSegment): void {
  from.allNextSegments.push(to);
  to.allPrevSegments.push(from);
  if (to.reachable) from.nextSegments.push(to);
  if (from.reachable) to.prevSegments.push(from);
  if (to.allPrevSegments.length > 1) (to.loopedFrom ??= new Set()).add(from);
}

/** The segments that lead from `places` into one of `width` lanes. A draft is empty, so what precedes it stands in. */
export function sourcesOf(places: readonly Place[], lane: number, width: number): CodePathSegment[] {
  const sources: CodePathSegment[] = [];
  for (const place of places) {
    for (let index = lane; index < place.length; index += width) {
      const segment = place[index]!;
      if (segment.isLinked) sources.push(segment);
      else for (const previous of segment.allPrevSegments) sources.push(previous);
    }
  }
  const isDistinct = sources.length < 2 || (sources.length === 2 && sources[0] !== sources[1]);
  return isDistinct ? sources : [...new Set(sources)];
}
