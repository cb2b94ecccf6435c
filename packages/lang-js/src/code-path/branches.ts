import type { CodePathBuilder, Construct, Place } from "@polyglint/core";
import type {
  AssignmentPattern,
  ConditionalExpression,
  IfStatement,
  Node,
  SwitchCase,
  SwitchStatement,
  TryStatement,
} from "../ast/index.js";
import type { Conditions, Outcomes } from "./conditions.js";
import type { JumpTargets } from "./jumps.js";

export function ifElse(
  node: IfStatement | ConditionalExpression,
  flow: CodePathBuilder,
  conditions: Conditions,
): Construct<Node> {
  const fork = flow.fork();
  let test: Outcomes;
  return {
    child(child) {
      if (child === node.consequent) fork.branch((test = conditions.outcomesOf(node.test)).truthy);
      else if (child === node.alternate) fork.branch(test.falsy);
    },
    leave() {
      if (!node.alternate) fork.branch(test.falsy);
      fork.join();
    },
  };
}

export function defaultValue(node: AssignmentPattern, flow: CodePathBuilder): Construct<Node> {
  let bypass: Place;
  return {
    child(child) {
      if (child === node.right) flow.follow([(bypass = flow.here)]);
    },
    leave: () => flow.follow([bypass, flow.here]),
  };
}

export function tryCatch(node: TryStatement, flow: CodePathBuilder): Construct<Node> {
  const statement = flow.try({ hasFinally: Boolean(node.finalizer) });
  return {
    child(child) {
      if (child === node.handler) statement.catch();
      else if (child === node.finalizer) statement.finally();
    },
    leave: () => statement.end(),
  };
}

/** The tests form one chain and the bodies another. A `default` that is not last is reached back from the last test. */
export class Switch implements Construct<Node> {
  readonly #node: SwitchStatement;
  readonly #flow: CodePathBuilder;
  readonly #exits: Place[] = [];
  /** The ways into the next body: the end of the one before, and the tests since. */
  #entries: Place[] = [];
  #lastTest: Place | undefined;
  #awaitsDefaultBody = false;
  #defaultBody: Place | undefined;

  constructor(node: SwitchStatement, flow: CodePathBuilder, targets: JumpTargets) {
    this.#node = node;
    this.#flow = flow;
    targets.set(node, { break: () => flow.jump((from) => this.#exits.push(from)) });
  }

  child(node: Node): undefined {
    if (node.type === "SwitchCase" && this.#lastTest) this.#flow.follow([this.#lastTest]);
  }

  clause(node: SwitchCase): Construct<Node> {
    return {
      child: (child) => {
        if (child === node.consequent[0]) this.#startBody(node);
      },
      leave: () => {
        if (node.consequent.length === 0) this.#endTest(node);
        else this.#entries = [this.#flow.here];
      },
    };
  }

  leave(): void {
    const lastTest = this.#lastTest;
    if (!lastTest) return;
    const exits = [...this.#exits, ...this.#entries];
    if (this.#defaultBody) this.#flow.loopBack([lastTest], this.#defaultBody);
    else if (this.#node.cases.at(-1)!.test) exits.push(lastTest);
    this.#flow.follow(exits);
  }

  #startBody(node: SwitchCase): void {
    this.#endTest(node);
    this.#flow.followAhead(this.#entries);
    if (this.#awaitsDefaultBody) this.#defaultBody = this.#flow.here;
    this.#awaitsDefaultBody = false;
  }

  #endTest(node: SwitchCase): void {
    this.#lastTest = this.#flow.here;
    if (this.#isEarlyDefault(node)) this.#awaitsDefaultBody = true;
    else this.#entries.push(this.#lastTest);
  }

  #isEarlyDefault(node: SwitchCase): boolean {
    const { cases } = this.#node;
    if (node.test || node === cases.at(-1)) return false;
    return cases.slice(cases.indexOf(node)).some(({ consequent }) => consequent.length > 0);
  }
}
