import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isNullOrUndefined } from "./literals.js";
import { rangeWithParentheses } from "../text/parentheses.js";
import { haveSameTokens } from "../text/same-tokens.js";
import { indexOfCode } from "../text/scan.js";
import { skipChain } from "./wrappers.js";

/** Whether calling `callee` in the plain way gives it this `this`: its object, or for a bare function nothing. */
export function isUsualThis(sourceCode: SourceCode, callee: AST.Node, thisArgument: AST.Node): boolean {
  const target = skipChain(callee);
  if (target.type !== "MemberExpression") return isNullOrUndefined(thisArgument);
  return haveSameTokens(sourceCode, skipChain(target.object), skipChain(thisArgument));
}

/** The offset of the `(` that opens a call's arguments. A `new` may have none. */
export function argumentsStart(
  sourceCode: SourceCode,
  node: AST.CallExpression | AST.NewExpression,
): number | undefined {
  const from = node.typeArguments?.range[1] ?? rangeWithParentheses(sourceCode, node.callee)[1];
  return from < node.range[1] ? indexOfCode(sourceCode, "(", from) : undefined;
}
