import type { SourceCode } from "../../define-rule.js";
import type { Scope } from "../../scope/types.js";
import { isIdentifierNamed } from "../syntax/names.js";
import { contains, type Ranged } from "../text/ranges.js";
import { mentions } from "./globals.js";

/** Whether `eval` is called in a scope or below. The code that it runs can use all that is in reach there, unseen. */
export function usesEval(sourceCode: SourceCode, scope: Scope): boolean {
  return mentions(sourceCode, "eval") && sourceCode.memo(evalCalls).some((call) => contains(scope.block, call));
}

function evalCalls(sourceCode: SourceCode): Ranged[] {
  return sourceCode.getNodesOfType("CallExpression").filter(({ callee }) => isIdentifierNamed(callee, "eval"));
}
