import type { CodePathAnalyzer, Emit } from "@polyglint/core";
import type { LanguageSourceCode, Step } from "./language-contract.js";

/** The one visitor key of every node. No tree has a key of this name. */
const CHILDREN = "visited children";

type Call = Step & { kind: 2 };

interface Visit {
  args: unknown[];
  /** The events that come before the node is entered, before it is left, and after that. */
  beforeEnter: Call[];
  beforeLeave: Call[];
  afterLeave: Call[];
}

/**
 * An ESLint language walks its tree by itself, and need not have visitor keys. This records that walk on the nodes,
 * out of sight of rules that list a node's keys, so that core takes the same one.
 */
export class Traversal implements CodePathAnalyzer {
  readonly root: object;
  readonly #visits = new Map<object, Visit>();

  /** Adds the node types that it meets to `visitorKeys`. */
  constructor(sourceCode: LanguageSourceCode, typeKey: string, visitorKeys: Record<string, string[]>) {
    const open: object[][] = [[]];
    let calls: Call[] = [];
    for (const step of sourceCode.traverse()) {
      if (step.kind === 2) {
        calls.push(step);
        continue;
      }
      const { target: node, args = [node] } = step;
      if (step.phase === 1) {
        this.#visits.set(node, { args, beforeEnter: calls, beforeLeave: [], afterLeave: [] });
        visitorKeys[(node as Record<string, string>)[typeKey]!] ??= [CHILDREN];
        open.at(-1)!.push(node);
        open.push([]);
      } else {
        this.#visits.get(node)!.beforeLeave = calls;
        hide(node, CHILDREN, open.pop());
        if (!("parent" in node)) hide(node, "parent", null);
      }
      calls = [];
    }
    this.root = open[0]![0] ?? sourceCode.ast;
    this.#visits.get(this.root)?.afterLeave.push(...calls);
  }

  argumentsFor(node: object): unknown[] {
    return this.#visits.get(node)?.args ?? [node];
  }

  enterNode(node: object, emit: Emit): void {
    replay(this.#visits.get(node)?.beforeEnter, emit);
  }

  leaveNode(node: object, emit: Emit): void {
    replay(this.#visits.get(node)?.beforeLeave, emit);
  }

  afterNode(node: object, emit: Emit): void {
    replay(this.#visits.get(node)?.afterLeave, emit);
  }
}

function hide(node: object, key: string, value: unknown): void {
  Object.defineProperty(node, key, { value, writable: true, configurable: true });
}

function replay(calls: readonly Call[] = [], emit: Emit): void {
  for (const { target, args } of calls) emit(target, ...args);
}
