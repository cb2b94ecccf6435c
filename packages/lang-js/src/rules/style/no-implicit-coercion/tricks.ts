/** The operations that are written only for the conversion that they cause. */
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { isStringOrTemplate } from "../../../helpers/syntax/concatenation.js";
import { isNumberLiteral, stringValueOf } from "../../../helpers/syntax/literals.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { isUnary } from "../../../helpers/syntax/operators.js";
import { isParenthesized } from "../../../helpers/text/parentheses.js";

export type Target = "boolean" | "number" | "string";

/** Gives the value that a node converts, if the node has a certain shape. */
type Shape = (node: AST.Node, sourceCode: SourceCode) => AST.Node | undefined;

export interface Trick {
  /** Its name in the option `allow`. */
  name: "!!" | "+" | "- -" | "-" | "*" | "template";
  target: Target;
  valueIn: Shape;
}

/** The value after these unary operators. */
function after(...operators: AST.UnaryOperator[]): Shape {
  return (node) =>
    operators.reduce<AST.Node | undefined>(
      (rest, operator) => (isUnary(rest, operator) ? rest.argument : undefined),
      node,
    );
}

/** The value on one side of an operator that has its neutral element on the other. */
function beside(side: "left" | "right", operator: string, neutral: number | string): Shape {
  return (node) => {
    if ((node.type !== "BinaryExpression" && node.type !== "AssignmentExpression") || node.operator !== operator)
      return undefined;
    const other = node[side === "left" ? "right" : "left"];
    return (isNumberLiteral(other) ? other.value : stringValueOf(other)) === neutral ? node[side] : undefined;
  };
}

/** The other factor of a `1` that is no part of a formula, as those in `a * b * 1` and `a * 1 / 4` are. */
function loneFactor(side: "left" | "right"): Shape {
  const factorIn = beside(side, "*", 1);
  return (node, sourceCode) => {
    const factor = factorIn(node, sourceCode);
    if (!factor || factor.type === "BinaryExpression") return undefined;
    const { parent } = node;
    const isNumerator =
      side === "left" && parent?.type === "BinaryExpression" && parent.operator === "/" && parent.left === node;
    return isNumerator && !isParenthesized(sourceCode, node) ? undefined : factor;
  };
}

const lonePlaceholder: Shape = (node) =>
  node.type === "TemplateLiteral" &&
  node.parent.type !== "TaggedTemplateExpression" &&
  node.expressions.length === 1 &&
  node.quasis.every(({ value }) => value.cooked === "")
    ? node.expressions[0]
    : undefined;

export const TRICKS: readonly Trick[] = [
  { name: "!!", target: "boolean", valueIn: after("!", "!") },
  { name: "+", target: "number", valueIn: after("+") },
  { name: "- -", target: "number", valueIn: after("-", "-") },
  { name: "-", target: "number", valueIn: beside("left", "-", 0) },
  { name: "*", target: "number", valueIn: loneFactor("left") },
  { name: "*", target: "number", valueIn: loneFactor("right") },
  { name: "+", target: "string", valueIn: beside("left", "+", "") },
  { name: "+", target: "string", valueIn: beside("right", "+", "") },
  { name: "+", target: "string", valueIn: beside("left", "+=", "") },
  { name: "template", target: "string", valueIn: lonePlaceholder },
];

/** The type that a reader sees at a glance in a literal or an explicit conversion. Converting to it hides nothing. */
export function evidentTypeOf(node: AST.Node): Target | undefined {
  const callee = node.type === "CallExpression" ? node.callee : undefined;
  if (isStringOrTemplate(node) || isIdentifierNamed(callee, "String")) return "string";
  return isNumberLiteral(node) || isIdentifierNamed(callee, /^(?:Number|parseInt|parseFloat)$/) ? "number" : undefined;
}
