/** Finds the brackets of a node. A pair is the range from the opening one to the closing one, both included. */
import type { Range } from "@polyglint/core";
import type { FunctionLike, Node, NodeOfType } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { parametersStart } from "../../helpers/functions/functions.js";
import { indexOfCode, nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";
import { characterAt, sideAfter, sideBefore, type Side } from "./gaps.js";

/** The inner sides of a pair. */
export function insideOf(sourceCode: SourceCode, [start, end]: Range): [opening: Side, closing: Side] {
  return [sideAfter(sourceCode, characterAt(start)), sideBefore(sourceCode, characterAt(end - 1))];
}

/** Whether a pair has no token in it, given the inner side of its opening bracket. */
export function isEmpty(opening: Side, pair: Range): boolean {
  return opening.gap[1] === pair[1] - 1;
}

/** Of an array, an object or the like. A pattern's range also covers its `?` and its type. */
export function bracketsOf(sourceCode: SourceCode, node: Node): Range {
  if (node.type !== "ArrayPattern" && node.type !== "ObjectPattern") return node.range;
  const start = nextTokenStart(sourceCode, Math.max(node.range[0], node.decorators?.at(-1)?.range[1] ?? 0));
  let end = node.typeAnnotation ? previousTokenEnd(sourceCode, node.typeAnnotation.range[0]) : node.range[1];
  if (sourceCode.text[end - 1] === "?") end = previousTokenEnd(sourceCode, end - 1);
  return [start, end];
}

/** Of a block, a body or a `switch`. */
export function bracesOf(sourceCode: SourceCode, node: Node): Range {
  const from = node.type === "SwitchStatement" ? node.discriminant.range[1] : node.range[0];
  return [indexOfCode(sourceCode, "{", from), node.range[1]];
}

/** The node, in or at `within`, that the bracket at an offset belongs to. */
export function ownerOf(sourceCode: SourceCode, bracket: number, within: Node): Node {
  for (;;) {
    const child = sourceCode.getChildren(within).findLast(({ range }) => range[0] <= bracket && bracket < range[1]);
    if (!child) return within;
    within = child;
  }
}

/** The specifiers between braces. */
export function namedSpecifiers({ specifiers }: NodeOfType<"ImportDeclaration" | "ExportNamedDeclaration">): Node[] {
  return specifiers.filter(({ type }) => type === "ImportSpecifier" || type === "ExportSpecifier");
}

/** The braces around specifiers, of which there must be one at least. */
export function bracesAround(sourceCode: SourceCode, specifiers: readonly Node[]): Range {
  const start = previousTokenEnd(sourceCode, specifiers[0]!.range[0]) - 1;
  return [start, indexOfCode(sourceCode, "}", specifiers.at(-1)!.range[1]) + 1];
}

/** Undefined for `a => b`. */
export function parameterParentheses(sourceCode: SourceCode, node: FunctionLike): Range | undefined {
  const start = parametersStart(sourceCode, node);
  if (sourceCode.text[start] !== "(") return undefined;
  return [start, indexOfCode(sourceCode, ")", node.params.at(-1)?.range[1] ?? start) + 1];
}

/** Undefined for `new A`. */
export function argumentParentheses(
  sourceCode: SourceCode,
  node: NodeOfType<"CallExpression" | "NewExpression">,
): Range | undefined {
  let start = nextTokenStart(sourceCode, (node.typeArguments ?? node.callee).range[1]);
  while (start < node.range[1] && sourceCode.text[start] !== "(") start = nextTokenStart(sourceCode, start + 1);
  return start < node.range[1] ? [start, node.range[1]] : undefined;
}
