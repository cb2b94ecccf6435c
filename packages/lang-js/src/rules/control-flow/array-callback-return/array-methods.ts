import type { FunctionNode, Node } from "../../../ast/index.js";
import { enclosingFunction, isCallee } from "../../../helpers/functions/functions.js";
import { isMemberAccess, memberNamed, staticPropertyName } from "../../../helpers/syntax/members.js";
import { outermostWrapper } from "../../../helpers/syntax/wrappers.js";

const METHODS = new Set(
  "every filter find findIndex findLast findLastIndex flatMap forEach map reduce reduceRight some sort toSorted".split(
    " ",
  ),
);

/** The name of the array method whose callback a function is. */
export function arrayMethodCalling(callback: FunctionNode): string | undefined {
  if (callback.generator) return undefined;
  const argument = expressionYielding(callback);
  const call = argument.parent;
  if (call?.type !== "CallExpression") return undefined;
  if (call.arguments[1] === argument) {
    if (isMemberAccess(call.callee, "Array", "fromAsync")) return "fromAsync";
    return !callback.async && isMemberAccess(call.callee, /Array$/, "from") ? "from" : undefined;
  }
  const method = call.arguments[0] === argument && !callback.async && memberNamed(call.callee, METHODS);
  return method ? staticPropertyName(method) : undefined;
}

/** The outermost expression whose value a function can be: through `a || f`, `a ? f : g` and an immediate call. */
function expressionYielding(callback: Node): Node {
  let node = outermostWrapper(callback);
  for (;;) {
    const parent = node.parent!;
    const returner = parent.type === "ReturnStatement" ? enclosingFunction(parent) : undefined;
    if (returner && isCallee(returner)) node = outermostWrapper(outermostWrapper(returner).parent!);
    else if (parent.type === "LogicalExpression" || parent.type === "ConditionalExpression")
      node = outermostWrapper(parent);
    else return node;
  }
}
