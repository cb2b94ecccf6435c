import type { CodePathAnalyzer } from "../contracts/analyzer.js";
import { CodePathBuilder } from "./builder.js";
import type { Visit } from "./cursor.js";

/** What to do while the traversal is inside one node. */
export interface Construct<Node> {
  /** Called before each of the node's own children. It may give that child one more construct. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most return nothing
  child?(node: Node): Construct<Node> | void;
  /** Called before the node's `:exit` listeners. */
  leave?(): void;
  /** Called after them. */
  after?(): void;
}

/** Makes the analyzer for one file. `describe` is called on entering each node, and ignores most. */
export function buildCodePaths<Node extends object>(
  describe: (node: Node, flow: CodePathBuilder) => Construct<Node> | undefined,
): CodePathAnalyzer<Node> {
  const visit: Visit = { node: {}, emit: () => {}, hasJumped: false };
  const flow = new CodePathBuilder(visit);
  const constructs: Construct<Node>[] = [];
  const owners: Node[] = [];
  let owner: Node | undefined;

  function open(node: Node, construct: Construct<Node>): void {
    constructs.push(construct);
    owners.push((owner = node));
  }

  return {
    runsAhead: true,
    enterNode(node, emit) {
      visit.node = node;
      visit.emit = emit;
      if (owner !== undefined && owner === (node as { parent?: Node }).parent) {
        const outer = constructs[constructs.length - 1]!.child?.(node);
        if (outer) open(node, outer);
      }
      const own = describe(node, flow);
      if (own) open(node, own);
      flow.announce();
    },
    leaveNode(node, emit) {
      visit.node = node;
      visit.emit = emit;
      if (node === owner) {
        visit.hasJumped = false;
        for (let index = owners.length - 1; index >= 0 && owners[index] === node; index--) constructs[index]!.leave?.();
        if (visit.hasJumped) return;
      }
      flow.announce();
    },
    afterNode(node, emit) {
      while (node === owner) {
        visit.emit = emit;
        owners.pop();
        owner = owners.at(-1);
        constructs.pop()!.after?.();
      }
    },
  };
}
