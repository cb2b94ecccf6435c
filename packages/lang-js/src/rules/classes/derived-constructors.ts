import type { CodePath, CodePathSegment } from "@polyglint/core";
import type { CallExpression, MethodDefinition, Node, Super } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { segmentsReached } from "../../helpers/flow/code-paths.js";

/** The `extends` expression of the class, if a method is its constructor and has a body. */
export function superClassOfConstructor({ kind, value, parent }: MethodDefinition): Node | undefined {
  return (kind === "constructor" && value.type === "FunctionExpression" && parent.parent.superClass) || undefined;
}

export function isSuperCall(node: Node): node is CallExpression & { callee: Super } {
  return node.type === "CallExpression" && node.callee.type === "Super";
}

/** The usual constructor, which is right without a look at its code path: `super(…)` first, and never again. */
export function startsWithItsOnlySuperCall(sourceCode: SourceCode, { value }: MethodDefinition): boolean {
  const first = value.body?.body[0];
  if (first?.type !== "ExpressionStatement" || !isSuperCall(first.expression)) return false;
  const upToCall = sourceCode.text.slice(value.range[0], first.range[1]);
  return !upToCall.includes("this") && sourceCode.getText(value).split("super", 3).length === 2;
}

/** The segments that can be entered before `super()` has been called. */
export function segmentsEnteredEarly(
  path: CodePath,
  callsSuper: (segment: CodePathSegment) => boolean,
): Set<CodePathSegment> {
  return segmentsReached([path.initialSegment], "nextSegments", callsSuper);
}
