import type { CodePathBuilder, Construct, Place } from "@polyglint/core";
import type { Node } from "../ast/index.js";
import { isForInOrOf, type Loop } from "../helpers/syntax/statements.js";
import type { Conditions } from "./conditions.js";
import type { JumpTarget } from "./jumps.js";

/** A child of a loop, as a station on the way round. */
interface Part {
  node: Node;
  /** The ways in that are known before the walk comes to the part. */
  entries: Place[];
  /** Set once the walk has come to the part. */
  start: Place | undefined;
}

/** The children in the order in which they run, and how many at the front run only once. The others repeat. */
function scheduleOf(loop: Loop): [children: (Node | null)[], runOnce: number] {
  switch (loop.type) {
    case "WhileStatement":
      return [[loop.test, loop.body], 0];
    case "DoWhileStatement":
      return [[loop.body, loop.test], 0];
    case "ForStatement":
      return [[loop.test, loop.body, loop.update], 0];
    default:
      return [[loop.right, loop.left, loop.body], 1];
  }
}

/**
 * Draws any loop from its schedule. The walk meets the parts in source order, which is not always the order in which
 * they run. A way to a part that the walk has passed is drawn as a way back, and any other waits in the part's entries.
 */
export class LoopGraph implements Construct<Node>, JumpTarget {
  readonly #loop: Loop;
  readonly #flow: CodePathBuilder;
  readonly #conditions: Conditions;
  readonly #parts: Part[] = [];
  /** The part that comes after the last one. */
  readonly #firstRepeated: Part;
  readonly #exits: Place[] = [];
  #current: Part | undefined;

  constructor(loop: Loop, flow: CodePathBuilder, conditions: Conditions) {
    this.#loop = loop;
    this.#flow = flow;
    this.#conditions = conditions;
    const [children, runOnce] = scheduleOf(loop);
    for (const node of children) if (node) this.#parts.push({ node, entries: [], start: undefined });
    this.#firstRepeated = this.#parts[runOnce]!;
  }

  child(node: Node): undefined {
    const flow = this.#flow;
    const part = this.#parts.find((candidate) => candidate.node === node);
    // The first clause of a `for` is plain code before the loop.
    if (!part) return;
    const previous = this.#current;
    if (previous) this.#finish(previous);
    else this.#parts[0]!.entries.push(flow.here);

    const continuesBody = previous?.node === this.#loop.body && part.entries.length === 1;
    if (part.entries.length === 0) flow.followAhead();
    else if (!continuesBody) flow.follow(part.entries);
    part.start = flow.here;
    this.#current = part;
  }

  leave(): void {
    this.#finish(this.#current!);
    if (this.#exits.length > 0) this.#flow.follow(this.#exits);
    else this.#flow.stop();
  }

  break(): void {
    this.#flow.jump((from) => this.#exits.push(from));
  }

  continue(): void {
    this.#flow.jump((from) => this.#goOn(this.#current!, [from]));
  }

  #finish(part: Part): void {
    const { node } = part;
    if (!("test" in this.#loop) || node !== this.#loop.test) return this.#goOn(part, [this.#flow.here]);
    const { truthy, falsy } = this.#conditions.outcomesOf(node);
    const isEndless = node.type === "Literal" && Boolean(node.value);
    if (!isEndless) for (const place of falsy) this.#exits.push(place);
    this.#goOn(part, truthy);
  }

  /** Leads from places at the end of a part to the part that runs next. */
  #goOn(part: Part, from: Place[]): void {
    const next = this.#parts[this.#parts.indexOf(part) + 1] ?? this.#firstRepeated;
    // There may be no further item to assign.
    if (isForInOrOf(this.#loop) && next.node === this.#loop.left) this.#exits.push(...from);
    if (next.start) this.#flow.loopBack(from, next.start);
    else for (const place of from) next.entries.push(place);
  }
}
