import type { Emit } from "../language/contract.js";
import { CodePath } from "./code-path.js";
import { CodePathSegment, link, linkLoop, sourcesOf, type Place } from "./segment.js";

/** The node that the analyzer is at, and where its events go. */
export interface Visit {
  node: object;
  emit: Emit;
}

export type Ending = "returnedSegments" | "thrownSegments";

/** Draws the graph of one code path. Moves make drafts; only `announce` starts them, so no segment is without a node. */
export class Cursor {
  readonly path: CodePath;
  here: Place;
  /** What listeners take to be the current segments. */
  #announced: Place = [];
  #segmentCount = 1;
  readonly #visit: Visit;
  readonly #endings = { returnedSegments: new Set<CodePathSegment>(), thrownSegments: new Set<CodePathSegment>() };

  constructor(id: string, origin: string, upper: CodePath | null, visit: Visit) {
    const initial = new CodePathSegment(`${id}_1`, true, []);
    link(initial);
    this.path = new CodePath(id, origin, upper, initial);
    this.here = [initial];
    this.#visit = visit;
    upper?.childCodePaths.push(this.path);
  }

  /** A new place after `places`. A lane is reachable as it is in `like`, or else if a way into it is. */
  draft(places: readonly Place[], like?: Place | false): Place {
    const width = this.here.length;
    const lanes: CodePathSegment[] = [];
    for (let lane = 0; lane < width; lane++) {
      const sources = sourcesOf(places, lane, width);
      const reachable = like !== false && (like?.[lane]!.reachable || sources.some((source) => source.reachable));
      lanes.push(new CodePathSegment(`${this.path.id}_${++this.#segmentCount}`, reachable, sources));
    }
    return lanes;
  }

  loop(places: readonly Place[], to: Place): void {
    const { emit, node } = this.#visit;
    for (const [lane, target] of to.entries()) {
      link(target);
      for (const source of sourcesOf(places, lane, to.length)) {
        linkLoop(source, target);
        if (source.reachable && target.reachable) emit("onCodePathSegmentLoop", source, target, node);
      }
    }
  }

  end(place: Place, ending: Ending): void {
    const { returnedSegments, thrownSegments } = this.#endings;
    for (const segment of sourcesOf([place], 0, 1)) {
      if (this.#endings[ending].has(segment)) continue;
      if (!returnedSegments.has(segment) && !thrownSegments.has(segment)) this.path.finalSegments.push(segment);
      this.#endings[ending].add(segment);
      this.path[ending].push(segment);
    }
  }

  /** Tells listeners of the segments that have ended and started since the last call. */
  announce(): void {
    const before = this.#announced;
    const now = this.here;
    if (before === now) return;
    const { emit, node } = this.#visit;
    this.#announced = now;
    for (let lane = 0; lane < before.length; lane++) {
      const segment = before[lane]!;
      if (segment === now[lane]) continue;
      emit(segment.reachable ? "onCodePathSegmentEnd" : "onUnreachableCodePathSegmentEnd", segment, node);
    }
    for (let lane = 0; lane < now.length; lane++) {
      const segment = now[lane]!;
      if (segment === before[lane]) continue;
      link(segment);
      emit(segment.reachable ? "onCodePathSegmentStart" : "onUnreachableCodePathSegmentStart", segment, node);
    }
  }
}
