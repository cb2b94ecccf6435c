import type { CodePathBuilder, Construct, Place } from "@polyglint/core";
import type { AssignmentExpression, LogicalExpression, Node } from "../ast/index.js";
import { roleOf } from "../helpers/syntax/roles.js";

/** The places at which a condition ends, by its result. */
export interface Outcomes {
  truthy: Place[];
  falsy: Place[];
}

/** For each kind of value, the list that collects the places at which an operand ends with such a value. */
interface Routes extends Outcomes {
  nullish: Place[];
}

/**
 * Draws `&&`, `||` and `??` as a compiler does, as jumps: an operator tells each operand where its values lead, and
 * only the innermost operands add places. So in `if (a && b) c` no way leads from `a` straight to `c`.
 */
export class Conditions {
  readonly #flow: CodePathBuilder;
  /** The routes of the open operators. */
  readonly #routes = new Map<Node, Routes>();
  /** The operand that starts next, with its routes. */
  #operand: Node | undefined;
  #operandRoutes: Routes | undefined;

  constructor(flow: CodePathBuilder) {
    this.#flow = flow;
  }

  /** Call it once, when the condition of a statement or of `? :` has just ended. */
  outcomesOf(test: Node): Outcomes {
    const { here } = this.#flow;
    const routes = this.#routes.get(test);
    this.#routes.delete(test);
    return routes ?? { truthy: [here], falsy: [here] };
  }

  shortCircuit(node: LogicalExpression | AssignmentExpression): Construct<Node> {
    const inherited = this.#operand === node ? this.#operandRoutes : undefined;
    const routes = inherited ?? newRoutes();
    const isValue = !inherited && roleOf(node) !== "tested";
    if (!isValue) this.#routes.set(node, routes);
    const intoRight: Place[] = [];
    const leftRoutes = divert(routes, node.operator, intoRight);
    return {
      child: (child) => {
        if (child === node.right) {
          this.#endOperand(node.left, leftRoutes);
          this.#flow.follow(intoRight);
        }
        this.#operand = child;
        this.#operandRoutes = child === node.right ? routes : leftRoutes;
      },
      leave: () => {
        this.#endOperand(node.right, routes);
        if (isValue) this.#flow.follow([...routes.truthy, ...routes.falsy]);
      },
    };
  }

  #endOperand(operand: Node, { truthy, falsy, nullish }: Routes): void {
    // An operand that is an operator itself has added its places already.
    if (this.#routes.delete(operand)) return;
    const { here } = this.#flow;
    truthy.push(here);
    falsy.push(here);
    if (nullish !== falsy) nullish.push(here);
  }
}

function newRoutes(): Routes {
  const falsy: Place[] = [];
  return { truthy: [], falsy, nullish: falsy };
}

/** The routes of a left operand: the values for which the operator goes on lead into the right one. */
function divert({ truthy, falsy, nullish }: Routes, operator: string, intoRight: Place[]): Routes {
  if (operator.startsWith("&&")) return { truthy: intoRight, falsy, nullish };
  return { truthy, falsy: operator.startsWith("||") ? intoRight : falsy, nullish: intoRight };
}
