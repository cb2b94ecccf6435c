import type { Range } from "@polyglint/core";
import type { FunctionNode } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { patternTargets } from "../syntax/patterns.js";
import { rangeWithParentheses } from "../text/parentheses.js";
import { previousTokenEnd } from "../text/scan.js";
import { parametersStart } from "./functions.js";

/** Where a function has its type parameters, parameters and return type, which read alike in all kinds of function. */
export function signatureRange(sourceCode: SourceCode, node: FunctionNode): Range {
  const beforeBody = previousTokenEnd(sourceCode, rangeWithParentheses(sourceCode, node.body)[0]);
  return [
    node.typeParameters?.range[0] ?? parametersStart(sourceCode, node),
    node.type === "ArrowFunctionExpression" ? previousTokenEnd(sourceCode, beforeBody - "=>".length) : beforeBody,
  ];
}

/** Whether only the keyword `function` allows these parameters: a name is repeated, or is `await` or `yield`. */
export function hasSloppyParameters({ params }: FunctionNode): boolean {
  const names = params.flatMap(patternTargets).flatMap((target) => (target.type === "Identifier" ? target.name : []));
  return names.some((name, index) => name === "await" || name === "yield" || names.indexOf(name) < index);
}
