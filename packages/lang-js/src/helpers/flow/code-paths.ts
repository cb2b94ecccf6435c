import type { CodePathSegment, Place } from "@polyglint/core";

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
