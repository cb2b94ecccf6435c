import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { roleOf, type Role } from "../../../helpers/syntax/roles.js";

/** The roles in which a value is kept or dropped, but not worked with. */
const UNTOUCHED = new Set<Role>(["assigned", "discarded", "passed", "testedAndPassed"]);

/** What the top-level statements call for its own sake: `f` in `f()`, in `!f()` and in `var a = a || f()`. */
export function fileWrappers(sourceCode: SourceCode): Set<Node> {
  const callees = new Set<Node>();
  const reached = sourceCode.ast.body.flatMap((statement): Node[] =>
    statement.type === "VariableDeclaration" ? statement.declarations : [statement],
  );
  // The loop also visits what it adds.
  for (const node of reached) {
    if (node.type === "CallExpression") callees.add(node.callee);
    else for (const child of sourceCode.getChildren(node)) if (isUntouched(child, node)) reached.push(child);
  }
  return callees;
}

/** A sign before a call is there only to make `function` open an expression. */
function isUntouched(child: Node, parent: Node): boolean {
  return parent.type === "UnaryExpression" ? parent.operator.length === 1 : UNTOUCHED.has(roleOf(child));
}
