import type { Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { tokenKeyOf } from "../../helpers/text/same-tokens.js";
import { indexOfCode } from "../../helpers/text/scan.js";

export type Accessor = AST.NodeOfType<"Property" | "MethodDefinition" | "TSMethodSignature">;

export function isAccessor(node: AST.Node): node is Accessor {
  if (node.type !== "Property" && node.type !== "MethodDefinition" && node.type !== "TSMethodSignature") return false;
  return node.kind === "get" || node.kind === "set";
}

/** Equal for two accessors of one property. */
export function keyOf(sourceCode: SourceCode, accessor: Accessor): string {
  const owner = accessor.type === "MethodDefinition" && accessor.static ? "static" : "";
  const name = staticPropertyName(accessor);
  return name === undefined ? `${owner}[${tokenKeyOf(sourceCode, accessor.key)}]` : `${owner}.${name}`;
}

/** From an accessor's start up to its parameters. */
export function headRangeOf(sourceCode: SourceCode, accessor: Accessor): Range {
  return [accessor.range[0], indexOfCode(sourceCode, "(", rangeWithParentheses(sourceCode, accessor.key)[1])];
}
