import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { GLOBAL_OBJECTS, isGlobalReference } from "./globals.js";
import { staticPropertyName } from "../syntax/members.js";
import { isIdentifierNamed } from "../syntax/names.js";
import { unwrap } from "../syntax/wrappers.js";

/** Whether an expression names the global object, as `window` and `window.window` do. */
export function isGlobalObject(sourceCode: SourceCode, expression: AST.Node): boolean {
  const steps: (string | undefined)[] = [];
  let node = unwrap(expression);
  for (; node.type === "MemberExpression"; node = unwrap(node.object)) steps.push(staticPropertyName(node));
  return (
    steps.every((step) => step !== undefined && isIdentifierNamed(node, step)) &&
    isGlobalReference(sourceCode, node, GLOBAL_OBJECTS)
  );
}
