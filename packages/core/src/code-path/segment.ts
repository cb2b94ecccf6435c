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
  readonly allPrevSegments: CodePathSegment[] = [];
  /** @internal Where an edge that leaves from here begins: at the segment itself, once it is part of the graph. */
  frontier: readonly CodePathSegment[];
  /** @internal How many of `prevSegments`, counted from the first, run before this segment's first run. */
  entryCount = 0;

  /** @internal */
  constructor(id: string, reachable: boolean, frontier: readonly CodePathSegment[]) {
    this.id = id;
    this.reachable = reachable;
    this.frontier = frontier;
  }
}

/**
 * A position in the code. It is one segment, except in a `finally` block, which runs in parallel lanes: the first
 * half goes on after the block, the second half is on its way out through a return or a throw.
 */
export type Place = readonly CodePathSegment[];

export function isReachable(segment: CodePathSegment): boolean {
  return segment.reachable;
}
