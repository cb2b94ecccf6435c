/** What a function gives back, and where a rule points at the function. */
import type { Range } from "@polyglint/core";
import type { FunctionNode, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { returnsOf } from "../../helpers/flow/returns.js";
import { functionHeadRange, memberOf } from "../../helpers/functions/functions.js";
import { startAfterDecorators } from "../../helpers/typescript/members.js";

type FunctionListeners = Record<FunctionNode["type"], (node: FunctionNode) => void>;

export function onFunctions(listener: (node: FunctionNode) => void): FunctionListeners {
  return { ArrowFunctionExpression: listener, FunctionDeclaration: listener, FunctionExpression: listener };
}

/** The expressions that a function returns. */
export function resultsOf(sourceCode: SourceCode, node: FunctionNode): Node[] {
  if (node.body.type !== "BlockStatement") return [node.body];
  return returnsOf(sourceCode, node).flatMap(({ argument }) => argument ?? []);
}

/** The head of a function without the decorators of its member. */
export function headOf(sourceCode: SourceCode, node: FunctionNode): Range {
  const [start, end] = functionHeadRange(sourceCode, node);
  const member = memberOf(node);
  return [member ? startAfterDecorators(sourceCode, member) : start, end];
}
