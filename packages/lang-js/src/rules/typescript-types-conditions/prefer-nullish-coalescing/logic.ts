/** The expressions of a file whose value ends up as a mere `true` or `false`. There, `||` is meant for every falsy value. */
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { isGlobalReference } from "../../../helpers/scopes/globals.js";
import { isUnary } from "../../../helpers/syntax/operators.js";
import { type Role, roleOf } from "../../../helpers/syntax/roles.js";

const BRANCHES = [
  "ConditionalExpression",
  "DoWhileStatement",
  "ForStatement",
  "IfStatement",
  "WhileStatement",
] as const;
const PASSING = new Set<Role>(["passed", "testedAndPassed"]);

export function logicInConditions(sourceCode: SourceCode): ReadonlySet<Node> {
  const conditions = BRANCHES.flatMap((type) => sourceCode.getNodesOfType(type).flatMap(({ test }) => test ?? []));
  return withSources(sourceCode, conditions);
}

export function logicInBooleanCalls(sourceCode: SourceCode): ReadonlySet<Node> {
  const converted = sourceCode
    .getNodesOfType("CallExpression")
    .flatMap((call) => (isGlobalReference(sourceCode, call.callee, "Boolean") ? call.arguments : []));
  const logic = withSources(sourceCode, converted);
  // A `? :` that is the whole argument chooses a value, and is no operand of any logic.
  for (const node of converted) if (node.type === "ConditionalExpression") logic.delete(node);
  return logic;
}

/** Some expressions, and all within them that they can take their truth from. */
function withSources(sourceCode: SourceCode, roots: readonly Node[]): Set<Node> {
  const found = new Set(roots);
  for (const node of found) {
    for (const child of sourceCode.getChildren(node))
      if (isUnary(node, "!") || PASSING.has(roleOf(child))) found.add(child);
  }
  return found;
}
