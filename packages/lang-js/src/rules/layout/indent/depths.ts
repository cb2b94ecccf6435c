/** The depths in `shapes.ts` that depend on where a node stands, as well as on an option. */
import type { NodeOfType } from "../../../ast/index.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import type { ListStyle, Style } from "./options.js";
import type { File } from "./shape.js";
import { fileWrappers } from "./file-wrappers.js";

export function blockDepth(style: Style, { parent }: NodeOfType<"BlockStatement">, { sourceCode }: File): ListStyle {
  if (!isFunction(parent)) return 1;
  if (parent.type === "FunctionDeclaration") return style.FunctionDeclaration.body;
  return sourceCode.memo(fileWrappers).has(parent) ? style.outerIIFEBody : style.FunctionExpression.body;
}

/** The braces of `case 1: {` indent its statements, so the case does not. */
export function caseDepth(_style: Style, { consequent }: NodeOfType<"SwitchCase">): number | undefined {
  return consequent.length === 1 && consequent[0]!.type === "BlockStatement" ? undefined : 1;
}

export function declaratorDepth(style: Style, { kind, declarations }: NodeOfType<"VariableDeclaration">): ListStyle {
  const option = style.VariableDeclarator;
  const byKind: Partial<Record<string, ListStyle>> =
    typeof option === "object" ? option : { var: option, let: option, const: option };
  const depth = byKind[kind] ?? 1;
  return depth === "first" && declarations.length === 1 ? 1 : depth;
}

export function memberDepth(style: Style): number | "off" {
  return style.MemberExpression;
}
