import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isParenthesized, textWithParentheses } from "../text/parentheses.js";
import { isTypeWrapper } from "../syntax/wrappers.js";

/** How tightly each kind of expression binds. */
export const Precedence = {
  sequence: 0,
  /** Also arrow functions and `yield`. */
  assignment: 1,
  conditional: 2,
  /** Also `??`, which may not be mixed with `||` or `&&`. */
  or: 3,
  and: 4,
  bitwiseOr: 5,
  bitwiseXor: 6,
  bitwiseAnd: 7,
  equality: 8,
  /** Also `as` and `satisfies`. */
  relational: 9,
  shift: 10,
  additive: 11,
  multiplicative: 12,
  exponent: 13,
  /** Also `await` and `<T>value`. */
  unary: 14,
  update: 15,
  call: 16,
  new: 17,
  primary: 18,
} as const;

const OPERATORS = new Map(
  (
    [
      [Precedence.or, "|| ??"],
      [Precedence.and, "&&"],
      [Precedence.bitwiseOr, "|"],
      [Precedence.bitwiseXor, "^"],
      [Precedence.bitwiseAnd, "&"],
      [Precedence.equality, "== != === !=="],
      [Precedence.relational, "< <= > >= in instanceof"],
      [Precedence.shift, "<< >> >>>"],
      [Precedence.additive, "+ -"],
      [Precedence.multiplicative, "* / %"],
      [Precedence.exponent, "**"],
    ] as const
  ).flatMap(([level, operators]) => operators.split(" ").map((operator) => [operator, level] as const)),
);

/** The precedence of a binary or logical operator. One from a proposal counts as the loosest. */
export function operatorPrecedence(operator: string): number {
  return OPERATORS.get(operator) ?? Precedence.sequence;
}

/** The precedence of an expression, whatever parentheses it has. */
export function precedenceOf(node: Node): number {
  switch (node.type) {
    case "SequenceExpression":
      return Precedence.sequence;
    case "AssignmentExpression":
    case "ArrowFunctionExpression":
    case "YieldExpression":
      return Precedence.assignment;
    case "ConditionalExpression":
      return Precedence.conditional;
    case "LogicalExpression":
    case "BinaryExpression":
      return operatorPrecedence(node.operator);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return Precedence.relational;
    case "UnaryExpression":
    case "AwaitExpression":
    case "TSTypeAssertion":
      return Precedence.unary;
    case "UpdateExpression":
      return Precedence.update;
    case "CallExpression":
    case "ChainExpression":
    case "ImportExpression":
    case "TSInstantiationExpression":
      return Precedence.call;
    case "TSNonNullExpression":
      return Math.max(precedenceOf(node.expression), Precedence.call);
    case "NewExpression":
      return Precedence.new;
    default:
      return Precedence.primary;
  }
}

/** A node's text for a place that needs at least this precedence: in parentheses if it binds more loosely. */
export function textAtPrecedence(sourceCode: SourceCode, node: Node, least: number): string {
  const text = sourceCode.getText(node);
  return precedenceOf(node) < least ? `(${text})` : text;
}

/** Like `textAtPrecedence`, but a cast gets parentheses anywhere, since few readers know how tightly it binds. */
export function clearTextAtPrecedence(sourceCode: SourceCode, node: Node, least: number): string {
  return textAtPrecedence(sourceCode, node, isTypeWrapper(node) ? Infinity : least);
}

/** Like `clearTextAtPrecedence`, but a node that has parentheses keeps them, with the comments in them. */
export function operandText(sourceCode: SourceCode, node: Node, least: number): string {
  return isParenthesized(sourceCode, node)
    ? textWithParentheses(sourceCode, node)
    : clearTextAtPrecedence(sourceCode, node, least);
}
