import type { CodePath, CodePathSegment } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { segmentsReached } from "../../helpers/code-paths.js";

/** The `extends` expression of the class whose constructor a function is. */
export function superClassOfConstructor(node: Node): Node | undefined {
  const method = node.parent;
  if (node.type !== "FunctionExpression" || method?.type !== "MethodDefinition") return undefined;
  return (method.kind === "constructor" && method.parent.parent.superClass) || undefined;
}

export function mayHaveDerivedConstructor({ text }: SourceCode): boolean {
  return text.includes("extends") && text.includes("constructor");
}

/** The segments that can be entered before `super()` has been called. */
export function segmentsEnteredEarly(
  path: CodePath,
  callsSuper: (segment: CodePathSegment) => boolean,
): Set<CodePathSegment> {
  return segmentsReached([path.initialSegment], "nextSegments", callsSuper);
}
