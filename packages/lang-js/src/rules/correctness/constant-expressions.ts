import type { CallExpression, LogicalExpression, LogicalOperator, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { logicalOperandsOf } from "../../helpers/syntax/conditions.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";

/** What a part of an expression is used for: only its truthiness, or its whole value. */
type Use = "truthiness" | "value";

interface ChainVerdict {
  isConstant: boolean;
  /** Whether an operand settles the chain's last operator, as `true` does in `a || true || b`. */
  isSettled: boolean;
}

/** Each link of a chain is asked about in turn, which would take quadratic time without this. */
const truthinessOfChains = new WeakMap<Node, ChainVerdict>();

/** Whether the spelling of an expression shows that it always gives the same result. Variables are not followed. */
export function isConstant(sourceCode: SourceCode, node: Node, use: Use): boolean {
  switch (node.type) {
    case "Literal":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ClassExpression":
    case "ObjectExpression":
      return true;
    case "NewExpression":
      return use === "truthiness";
    case "Identifier":
      return isGlobalReference(sourceCode, node, "undefined");
    case "ArrayExpression":
      return use === "truthiness" || node.elements.every((item) => !item || isConstant(sourceCode, item, "value"));
    case "TemplateLiteral":
      if (use === "truthiness" && node.quasis.some((quasi) => quasi.value.cooked)) return true;
      return node.expressions.every((part) => isConstant(sourceCode, part, "value"));
    case "SpreadElement":
      return isConstant(sourceCode, node.argument, use);
    case "SequenceExpression":
      return isConstant(sourceCode, node.expressions.at(-1)!, use);
    case "CallExpression":
      return isConstantBooleanCall(sourceCode, node);
    case "UnaryExpression":
      if (node.operator === "void" || (node.operator === "typeof" && use === "truthiness")) return true;
      return isConstant(sourceCode, node.argument, node.operator === "!" ? "truthiness" : "value");
    case "AssignmentExpression":
      if (node.operator === "=") return isConstant(sourceCode, node.right, use);
      return use === "truthiness" && (settles(node, "||") || settles(node, "&&"));
    case "BinaryExpression": {
      let rest: Node = node;
      for (; rest.type === "BinaryExpression"; rest = rest.left) {
        if (rest.operator === "in" || !isConstant(sourceCode, rest.right, "value")) return false;
      }
      return isConstant(sourceCode, rest, "value");
    }
    case "LogicalExpression":
      return judgeChain(sourceCode, node, use).isConstant;
    default:
      return false;
  }
}

/** `Boolean()`, or `Boolean(a)` where `a` is always truthy or always falsy. */
export function isConstantBooleanCall(sourceCode: SourceCode, node: CallExpression): boolean {
  const [argument] = node.arguments;
  return (
    isGlobalReference(sourceCode, node.callee, "Boolean") &&
    (!argument || isConstant(sourceCode, argument, "truthiness"))
  );
}

function judgeChain(sourceCode: SourceCode, chain: LogicalExpression, use: Use): ChainVerdict {
  const known = use === "truthiness" ? truthinessOfChains : undefined;
  const links: LogicalExpression[] = [];
  let first: Node = chain;
  for (; first.type === "LogicalExpression" && !known?.has(first); first = first.left) links.push(first);

  let verdict = known?.get(first) ?? { isConstant: isConstant(sourceCode, first, use), isSettled: false };
  for (const link of links.reverse()) {
    const { left, operator, right } = link;
    const byLeft =
      left.type === "LogicalExpression" ? left.operator === operator && verdict.isSettled : settles(left, operator);
    const isSettled = byLeft || settles(right, operator);
    verdict = {
      isSettled,
      isConstant:
        (isSettled && use === "truthiness") || (verdict.isConstant && (byLeft || isConstant(sourceCode, right, use))),
    };
    known?.set(link, verdict);
  }
  return verdict;
}

/** Whether an operand is plainly truthy, for `||`, or plainly falsy, for `&&`. */
function settles(node: Node, operator: LogicalOperator): boolean {
  if (operator === "??") return false;
  switch (node.type) {
    case "Literal":
      return Boolean(node.regex ?? node.value) === (operator === "||");
    case "UnaryExpression":
      return node.operator === "void" && operator === "&&";
    case "AssignmentExpression":
      return node.operator === `${operator}=` && settles(node.right, operator);
    case "LogicalExpression":
      return node.operator === operator && logicalOperandsOf(node, operator).some((part) => settles(part, operator));
    default:
      return false;
  }
}
