import type { CodePath, CodePathSegment, Place } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { CodePathEvents } from "../../code-path/events.js";

interface OpenPath {
  path: CodePath;
  node: Node;
  place: Place;
}

/** Knows where in the code paths the traversal is. A rule spreads `listeners` into its own. */
export class CodePathTracker {
  /** The reachable segments that the traversal is in: none in dead code, several in `finally`. Safe to keep. */
  place: Place = [];
  readonly listeners: Partial<CodePathEvents>;
  readonly #open: OpenPath[] = [];

  /** The rule's own listeners for these events go in `hooks`. Each runs while its path or segment is current. */
  constructor(
    hooks: Partial<Pick<CodePathEvents, "onCodePathStart" | "onCodePathEnd" | "onCodePathSegmentStart">> = {},
  ) {
    this.listeners = {
      onCodePathStart: (path, node) => {
        this.#open.push({ path, node, place: this.place });
        this.place = [];
        hooks.onCodePathStart?.(path, node);
      },
      onCodePathEnd: (path, node) => {
        hooks.onCodePathEnd?.(path, node);
        this.place = this.#open.pop()!.place;
      },
      onCodePathSegmentStart: (segment, node) => {
        this.place = withSegment(this.place, segment);
        hooks.onCodePathSegmentStart?.(segment, node);
      },
      onCodePathSegmentEnd: (segment) => {
        this.place = withoutSegment(this.place, segment);
      },
    };
  }

  get isReachable(): boolean {
    return this.place.length > 0;
  }

  /** The function, static block, field value or program whose path is the current one. */
  get owner(): Node {
    return this.#open.at(-1)!.node;
  }
}

const NOWHERE: Place = [];

export function withSegment(place: Place, segment: CodePathSegment): Place {
  return place.length === 0 ? [segment] : [...place, segment];
}

export function withoutSegment(place: Place, segment: CodePathSegment): Place {
  return place.length === 1 ? NOWHERE : place.filter((other) => other !== segment);
}

/** What happens in each segment, in order. */
export class Timeline<Step> {
  readonly #steps = new Map<CodePathSegment, Step[]>();

  add(place: Place, step: Step): void {
    for (const segment of place) {
      const steps = this.#steps.get(segment);
      if (steps) steps.push(step);
      else this.#steps.set(segment, [step]);
    }
  }

  stepsIn(segment: CodePathSegment): readonly Step[] {
    return this.#steps.get(segment) ?? [];
  }

  entries(): Iterable<[CodePathSegment, readonly Step[]]> {
    return this.#steps;
  }
}

/** `starts` and all that can be reached from them in one direction. The search does not go on from a `barrier`. */
export function segmentsReached(
  starts: Iterable<CodePathSegment>,
  direction: "nextSegments" | "prevSegments",
  isBarrier: (segment: CodePathSegment) => boolean = () => false,
): Set<CodePathSegment> {
  const reached = new Set(starts);
  for (const segment of reached) {
    if (!isBarrier(segment)) for (const neighbour of segment[direction]) reached.add(neighbour);
  }
  return reached;
}
