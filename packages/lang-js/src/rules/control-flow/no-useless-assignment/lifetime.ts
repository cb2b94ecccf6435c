import type { CodePathSegment } from "@polyglint/core";
import type { Node } from "../../../ast/index.js";
import { segmentsReached, Timeline } from "../../../helpers/flow/code-paths.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { contains } from "../../../helpers/text/ranges.js";
import type { Reference, Variable } from "../../../scope/types.js";
import { type Write, writeOf } from "./writes.js";

export interface Access {
  timeline: Timeline<Access>;
  identifier: Node;
  isRead: boolean;
}

/** The reads and writes of one variable along the code path that declares it. */
export class Lifetime {
  readonly name: string;
  readonly #timeline = new Timeline<Access>();
  /** Written identifiers that count as read, whatever the code path says. */
  readonly #excused = new Set<Node>();

  /** Lists each access in `accesses`, under the node at which it takes place. */
  constructor({ name, references, scope }: Variable, accesses: Map<Node, Access[]>) {
    this.name = name;
    const add = (at: Node, identifier: Node, isRead: boolean): void => {
      const access = { timeline: this.#timeline, identifier, isRead };
      if (!accesses.get(at)?.push(access)) accesses.set(at, [access]);
    };
    let write: Write | undefined;
    for (const reference of inSourceOrder(references)) {
      const { identifier } = reference;
      if (reference.from.variableScope !== scope.variableScope) continue;
      if (reference.isRead()) add(identifier, identifier, true);
      // In `{ a, b = a } = c` the second `a` comes after the write, although the write is placed at the end.
      if (write && contains(write.target, identifier)) {
        if (reference.isRead()) this.#excused.add(write.identifier);
        continue;
      }
      const found = reference.isWrite() && writeOf(identifier);
      if (found) add((write = found).node, identifier, false);
    }
  }

  unreadWrites(): Node[] {
    const timeline = this.#timeline;
    const entries = [...timeline.entries()];
    const readsFirst = entries.filter(([, steps]) => steps[0]!.isRead);
    const isLiveAtEnd = segmentsReached(
      readsFirst.flatMap(([segment]) => segment.prevSegments),
      "prevSegments",
      (segment: CodePathSegment) => timeline.stepsIn(segment).length > 0,
    );
    const written = new Set<Node>();
    const read = new Set(this.#excused);
    for (const [segment, steps] of entries) {
      for (const [index, { identifier, isRead }] of steps.entries()) {
        if (!isRead) ((steps[index + 1]?.isRead ?? isLiveAtEnd.has(segment)) ? read : written).add(identifier);
      }
    }
    return [...written].filter((identifier) => !read.has(identifier) && !isInTryBlock(identifier));
  }
}

/** A target with a default value has two references, of which one is kept. */
function inSourceOrder(references: Reference[]): Reference[] {
  return references
    .toSorted((a, b) => a.identifier.range[0] - b.identifier.range[0])
    .filter((reference, index, sorted) => reference.identifier !== sorted[index - 1]?.identifier);
}

/** A throw can leave such a block at more places than its code path shows. */
function isInTryBlock(identifier: Node): boolean {
  for (let node = identifier; node.parent && !isFunction(node); node = node.parent) {
    if (node.parent.type === "TryStatement" && node.parent.block === node) return true;
  }
  return false;
}
