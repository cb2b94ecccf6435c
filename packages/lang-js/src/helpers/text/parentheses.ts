import type { Range } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { nextTokenStart, previousTokenEnd } from "./scan.js";

/** Whether a node has parentheses of its own. Those of `f(a)` and `if (a)` belong to the call and the statement. */
export function isParenthesized(sourceCode: SourceCode, node: Node): boolean {
  return countParentheses(sourceCode, node) > 0;
}

/** How many pairs of its own a node has: one in `if ((a))`. */
export function countParentheses(sourceCode: SourceCode, node: Node): number {
  return pairsAround(sourceCode, node).length;
}

/** A node's range with all of its own parentheses. */
export function rangeWithParentheses(sourceCode: SourceCode, node: Node): Range {
  return pairsAround(sourceCode, node).at(-1) ?? node.range;
}

/** A node's text with all of its own parentheses. */
export function textWithParentheses(sourceCode: SourceCode, node: Node): string {
  return sourceCode.text.slice(...rangeWithParentheses(sourceCode, node));
}

/** From the innermost outwards. */
function pairsAround(sourceCode: SourceCode, node: Node): Range[] {
  const pairs: Range[] = [];
  if (!node.parent || node.parent.type === "JSXElement" || node.parent.type === "JSXFragment") return pairs;
  for (let [start, end] = node.range; ; pairs.push([start, end])) {
    end = nextTokenStart(sourceCode, end) + 1;
    if (sourceCode.text[end - 1] !== ")") break;
    start = previousTokenEnd(sourceCode, start) - 1;
    if (sourceCode.text[start] !== "(") break;
  }
  const outermost = pairs.at(-1);
  if (outermost && belongsToParent(outermost, node, node.parent)) pairs.pop();
  return pairs;
}

function belongsToParent(pair: Range, node: Node, parent: Node): boolean {
  switch (parent.type) {
    case "CallExpression":
    case "NewExpression":
      return parent.callee !== node && pair[1] === parent.range[1];
    case "ImportExpression":
      return pair[1] === parent.range[1];
    case "IfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return parent.test === node;
    case "SwitchStatement":
    case "WithStatement":
    case "CatchClause":
    case "TSExternalModuleReference":
      return true;
    default:
      return "params" in parent && parent.type !== "TSTypeParameterInstantiation" && parent.params[0] === node;
  }
}

/** Whether `(` and `)` stand around a node, be they its own or those of a call. */
export function isBetweenParentheses(sourceCode: SourceCode, { range }: Node): boolean {
  const { text } = sourceCode;
  return text[previousTokenEnd(sourceCode, range[0]) - 1] === "(" && text[nextTokenStart(sourceCode, range[1])] === ")";
}
