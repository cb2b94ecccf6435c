/** What a function gives back. */
import type { FunctionNode, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { returnsOf } from "../../helpers/flow/returns.js";

type FunctionListeners = Record<FunctionNode["type"], (node: FunctionNode) => void>;

export function onFunctions(listener: (node: FunctionNode) => void): FunctionListeners {
  return { ArrowFunctionExpression: listener, FunctionDeclaration: listener, FunctionExpression: listener };
}

/** The expressions that a function returns. */
export function resultsOf(sourceCode: SourceCode, node: FunctionNode): Node[] {
  if (node.body.type !== "BlockStatement") return [node.body];
  return returnsOf(sourceCode, node).flatMap(({ argument }) => argument ?? []);
}
