import type { CodePathBuilder, Construct, Loop, Place } from "@polyglint/core";
import type {
  DoWhileStatement,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  Node,
  WhileStatement,
} from "../ast/index.js";
import type { Conditions } from "./conditions.js";
import type { JumpTargets } from "./jumps.js";

export class Loops {
  readonly #flow: CodePathBuilder;
  readonly #conditions: Conditions;
  readonly #targets: JumpTargets;

  constructor(flow: CodePathBuilder, conditions: Conditions, targets: JumpTargets) {
    this.#flow = flow;
    this.#conditions = conditions;
    this.#targets = targets;
  }

  while(node: WhileStatement): Construct<Node> {
    let loop: Loop;
    return {
      child: (child) => {
        if (child === node.test) this.#targets.set(node, (loop = this.#flow.loop()));
        else this.#flow.follow(this.#endTest(node.test, loop));
      },
      leave: () => loop.end(),
    };
  }

  doWhile(node: DoWhileStatement): Construct<Node> {
    const flow = this.#flow;
    const continues: Place[] = [];
    let loop: Loop;
    this.#targets.set(node, { break: () => loop.break(), continue: () => flow.jump((from) => continues.push(from)) });
    return {
      child(child) {
        if (child === node.body) loop = flow.loop();
        else if (continues.length > 0) flow.follow([...continues, flow.here]);
      },
      leave: () => loop.end(this.#endTest(node.test, loop)),
    };
  }

  /** The update is visited before the body but runs after it. */
  for(node: ForStatement): Construct<Node> {
    const flow = this.#flow;
    let loop: Loop;
    let testStart: Place | undefined;
    let entries: Place[];
    const endHeader = (): Place[] => (node.test ? this.#endTest(node.test, loop) : [flow.here]);
    return {
      child: (child) => {
        if (child === node.test) {
          loop = flow.loop();
          testStart = flow.here;
        } else if (child === node.update) {
          entries = endHeader();
          loop ??= flow.loop();
          flow.followAhead();
          loop.head = flow.here;
        } else if (child === node.body) {
          if (!node.update) entries = endHeader();
          else if (testStart) flow.loopBack([flow.here], testStart);
          else entries.push(flow.here);
          flow.follow(entries);
          this.#targets.set(node, (loop ??= flow.loop()));
        }
      },
      leave: () => loop.end(),
    };
  }

  /** The left side is visited first but runs before each pass, after the right side. */
  forEach(node: ForInStatement | ForOfStatement): Construct<Node> {
    const flow = this.#flow;
    let start: Place;
    let loop: Loop;
    let endOfLeft: Place;
    this.#targets.set(node, {
      break: () => loop.break(),
      continue() {
        if (flow.isReachable) loop.mayExit();
        loop.continue();
      },
    });
    return {
      child(child) {
        if (child === node.left) {
          start = flow.here;
          loop = flow.loop();
          flow.followAhead();
          loop.head = flow.here;
        } else if (child === node.right) {
          endOfLeft = flow.here;
          flow.follow([start]);
        } else {
          loop.mayExit();
          flow.loopBack([flow.here], loop.head);
          flow.follow([endOfLeft]);
        }
      },
      leave() {
        loop.mayExit();
        loop.end();
      },
    };
  }

  /** Returns the places where the test holds. */
  #endTest(test: Node, loop: Loop): Place[] {
    const { truthy, falsy } = this.#conditions.takeOutcomes();
    if (!(test.type === "Literal" && test.value)) loop.mayExit(falsy);
    return truthy;
  }
}
