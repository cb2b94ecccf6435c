/** The depths in `shapes.ts` that depend on where a node stands, as well as on an option. */
import type { Node, NodeOfType } from "../../../ast/index.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import type { ListStyle, Style } from "./options.js";
import type { Depth } from "./shape.js";
import type { TokenTable } from "./token-table.js";

export type Conditional = NodeOfType<"ConditionalExpression">;

/** What may stand between the program and a call that wraps the whole file, as in `var a = a || f()`. */
const AROUND_OUTER_CALL =
  /^(?:(?:Assignment|Logical|Sequence)Expression|ExpressionStatement|VariableDeclarat(?:ion|or))$/;
/** The operators that are put before such a call only to make it an expression, as in `!function () {}()`. */
const CALL_PREFIX = /^[!~+-]$/;

export function blockDepth(style: Style, { parent }: NodeOfType<"BlockStatement">): ListStyle {
  if (!isFunction(parent)) return 1;
  if (parent.type === "FunctionDeclaration") return style.FunctionDeclaration.body;
  return isCalledAtFileLevel(parent) ? style.outerIIFEBody : style.FunctionExpression.body;
}

function isCalledAtFileLevel(callee: Node): boolean {
  if (callee.parent?.type !== "CallExpression" || callee.parent.callee !== callee) return false;
  let holder: Node = callee.parent.parent;
  while (holder.type === "UnaryExpression" ? CALL_PREFIX.test(holder.operator) : AROUND_OUTER_CALL.test(holder.type)) {
    holder = holder.parent!;
  }
  return holder.type === "Program";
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

/** For the `?` and `:` of a conditional, or for one of its branches. */
export function branchDepth(branch?: "consequent" | "alternate"): Depth<Conditional, number> {
  return (style, node, tokens) => {
    if (style.flatTernaryExpressions && isFlat(node, tokens)) return undefined;
    if (!branch || !style.offsetTernaryExpressions) return 1;
    return tokens.at(tokens.firstWithParentheses(node[branch])).type === "Punctuator" ? 2 : 1;
  };
}

export function firstBranch(style: Style, node: Conditional, tokens: TokenTable): Node | undefined {
  return style.flatTernaryExpressions && isFlat(node, tokens) ? undefined : node.consequent;
}

/** Whether a conditional is a row such as `a ? b :`, below the line that opens its statement. */
function isFlat(node: Conditional, tokens: TokenTable): boolean {
  let statement: Node = node;
  while (statement.parent && !/(?:Statement|Declaration)$/.test(statement.type)) statement = statement.parent;
  return (
    tokens.shareLine(tokens.last(node.test), tokens.first(node.consequent)) &&
    tokens.line(tokens.first(statement)) < tokens.line(tokens.first(node))
  );
}
