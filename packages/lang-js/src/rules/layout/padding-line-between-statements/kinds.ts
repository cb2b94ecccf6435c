import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isMultiline } from "../../../helpers/text/lines.js";
import { previousTokenEnd } from "../../../helpers/text/scan.js";
import { isDirective } from "../../../helpers/syntax/statements.js";
import { canBeAdjacent } from "../../../helpers/text/tokens.js";
import { skipChain } from "../../../helpers/syntax/wrappers.js";
import { ownerOf } from "../brackets.js";

type Test = (node: Node, sourceCode: SourceCode) => boolean;

const KEYWORDS =
  "break case class const continue debugger default do export for if import let return switch throw try var while with";
const BLOCKS = new Set(["BlockStatement", "SwitchStatement", "TSModuleBlock"]);
const EXPORTS = /^(?:module\s*\.\s*)?exports\s*(?:[.[]|$)/;

const isExpression: Test = (node) => node.type === "ExpressionStatement" && !isDirective(node);

/** The kinds of statement that the options can name. */
export const KINDS: ReadonlyMap<string, Test> = new Map<string, Test>([
  ["*", () => true],
  ["block", (node) => node.type === "BlockStatement"],
  ["block-like", isBlockLike],
  ["cjs-export", isCommonJsExport],
  ["cjs-import", isCommonJsImport],
  ["directive", isDirective],
  ["empty", (node) => node.type === "EmptyStatement"],
  ["expression", isExpression],
  ["function", (node) => node.type === "FunctionDeclaration"],
  ["iife", isIife],
  ["multiline-block-like", withLines(true, isBlockLike)],
  ["multiline-expression", withLines(true, isExpression)],
  ...KEYWORDS.split(" ").map((keyword): [string, Test] => [keyword, opensWith(keyword)]),
  ...["const", "let", "var"].flatMap((keyword): [string, Test][] => [
    [`multiline-${keyword}`, withLines(true, opensWith(keyword))],
    [`singleline-${keyword}`, withLines(false, opensWith(keyword))],
  ]),
]);

function opensWith(keyword: string): Test {
  return ({ range: [start] }, { text }) =>
    text.startsWith(keyword, start) && canBeAdjacent(keyword, text.charAt(start + keyword.length));
}

function withLines(multiline: boolean, test: Test): Test {
  return (node, sourceCode) => test(node, sourceCode) && isMultiline(sourceCode, node) === multiline;
}

function isIife(node: Node): boolean {
  if (node.type !== "ExpressionStatement") return false;
  const { expression } = node;
  const call = skipChain(expression.type === "UnaryExpression" ? expression.argument : expression);
  return call.type === "CallExpression" && isFunction(call.callee);
}

/** Whether a statement ends in a block, a `;` aside. */
function isBlockLike(node: Node, sourceCode: SourceCode): boolean {
  if (node.type === "DoWhileStatement") return node.body.type === "BlockStatement";
  if (isIife(node)) return true;
  const { text } = sourceCode;
  const end = text[node.range[1] - 1] === ";" ? previousTokenEnd(sourceCode, node.range[1] - 1) : node.range[1];
  return text[end - 1] === "}" && BLOCKS.has(ownerOf(sourceCode, end - 1, node).type);
}

function isCommonJsExport(node: Node, sourceCode: SourceCode): boolean {
  if (node.type !== "ExpressionStatement" || node.expression.type !== "AssignmentExpression") return false;
  return EXPORTS.test(sourceCode.getText(node.expression.left));
}

function isCommonJsImport(node: Node, { text }: SourceCode): boolean {
  const value = node.type === "VariableDeclaration" ? node.declarations[0]?.init : undefined;
  return value != null && text.startsWith("require(", value.range[0]);
}
