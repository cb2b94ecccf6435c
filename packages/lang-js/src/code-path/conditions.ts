import type { CodePathBuilder, Construct, Place } from "@polyglint/core";
import type { AssignmentExpression, LogicalExpression, Node } from "../ast/index.js";
import { isLogicalAssignmentOperator } from "../helpers/syntax/operators.js";

/** Where an expression ends, by the kind of value that it has there. */
export interface Outcomes {
  truthy: Place[];
  falsy: Place[];
  nullish: Place[];
}

type ShortCircuit = LogicalExpression | AssignmentExpression;

/** Whether the parent goes one way or another by the node's value. */
function isTested(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case "IfStatement":
    case "ConditionalExpression":
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
      return parent.test === node;
    case "LogicalExpression":
      return true;
    case "AssignmentExpression":
      return isLogicalAssignmentOperator(parent.operator);
    default:
      return false;
  }
}

/** Keeps apart the ways out of `a && b`, so that in `if (a && b) c` no way leads from `a` straight to `c`. */
export class Conditions {
  readonly #flow: CodePathBuilder;
  #unclaimed: Outcomes | undefined;

  constructor(flow: CodePathBuilder) {
    this.#flow = flow;
  }

  /** Those of the tested expression that has just ended. */
  takeOutcomes(): Outcomes {
    const { here } = this.#flow;
    const outcomes = this.#unclaimed ?? { truthy: [here], falsy: [here], nullish: [here] };
    this.#unclaimed = undefined;
    return outcomes;
  }

  shortCircuit(node: ShortCircuit): Construct<Node> {
    const goesOnIf = node.operator[0] === "&" ? "truthy" : node.operator[0] === "|" ? "falsy" : "nullish";
    let outcomes: Outcomes;
    return {
      child: (child) => {
        if (child !== node.right) return;
        outcomes = this.takeOutcomes();
        this.#flow.follow(outcomes[goesOnIf]);
        outcomes[goesOnIf] = [];
        if (goesOnIf === "falsy") outcomes.nullish = [];
      },
      leave: () => {
        const right = this.takeOutcomes();
        for (const place of right.truthy) outcomes.truthy.push(place);
        for (const place of right.falsy) outcomes.falsy.push(place);
        for (const place of right.nullish) outcomes.nullish.push(place);
        if (isTested(node)) this.#unclaimed = outcomes;
        else this.#flow.follow([...outcomes.truthy, ...outcomes.falsy]);
      },
    };
  }
}
