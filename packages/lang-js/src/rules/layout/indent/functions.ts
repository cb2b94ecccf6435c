import type { CallExpression, FunctionNode, NewExpression, Node } from "../../../ast/index.js";
import { parametersStart } from "../../../helpers/functions/functions.js";
import { layOutBareBody } from "./bodies.js";
import type { Layouts, Page } from "./layout.js";
import { layOutParenthesizedList } from "./lists.js";
import type { ListStyle, Style } from "./options.js";

/** What may stand between a call and the top-level statement that exists to make it. */
const AROUND_OUTER_CALL = new Set([
  "AssignmentExpression",
  "LogicalExpression",
  "SequenceExpression",
  "VariableDeclarator",
]);
const CALL_PREFIXES = new Set(["!", "~", "+", "-"]);

export const functionLayouts: Layouts = {
  FunctionDeclaration: layOutParameters,
  FunctionExpression: layOutParameters,
  CallExpression: layOutCall,

  ArrowFunctionExpression(node, page) {
    layOutParameters(node, page);
    layOutBareBody(node.body, page);
  },

  NewExpression(node, page) {
    const { tokens } = page;
    if (tokens.partner(tokens.last(node)) > tokens.last(node.callee)) layOutCall(node, page);
  },

  ImportExpression(node, page) {
    const open = page.tokens.partner(page.tokens.last(node));
    layOutParenthesizedList([node.source], open, page.style.CallExpression.arguments, page);
  },
};

/** How to indent the statements of a block that belongs to `owner`. */
export function bodyStyleOf(owner: Node, style: Style): ListStyle {
  if (owner.type === "FunctionDeclaration") return style.FunctionDeclaration.body;
  if (owner.type !== "FunctionExpression" && owner.type !== "ArrowFunctionExpression") return 1;
  return isCalledAtTopLevel(owner) ? style.outerIIFEBody : style.FunctionExpression.body;
}

function isCalledAtTopLevel(node: Node): boolean {
  if (node.parent?.type !== "CallExpression" || node.parent.callee !== node) return false;
  let outer: Node = node.parent.parent;
  while (outer.type === "UnaryExpression" ? CALL_PREFIXES.has(outer.operator) : AROUND_OUTER_CALL.has(outer.type)) {
    outer = outer.parent!;
  }
  return (
    (outer.type === "ExpressionStatement" || outer.type === "VariableDeclaration") && outer.parent.type === "Program"
  );
}

function layOutParameters(node: FunctionNode, page: Page): void {
  const { tokens, style, sourceCode } = page;
  const open = tokens.from(parametersStart(sourceCode, node));
  const { parameters } = node.type === "FunctionDeclaration" ? style.FunctionDeclaration : style.FunctionExpression;
  if (tokens.is(open, "(")) layOutParenthesizedList(node.params, open, parameters, page);
}

function layOutCall(node: CallExpression | NewExpression, page: Page): void {
  const { tokens, plan, style } = page;
  const { callee } = node;
  const open = tokens.partner(tokens.last(node));
  if (node.type === "CallExpression" && node.optional) {
    const dot = tokens.following(callee);
    const calleeEnd = tokens.before(dot);
    plan.hang(dot, tokens.shareLine(calleeEnd, open) ? calleeEnd : tokens.first(node), 1);
  }
  // The last line of a template is text, so its tag sets the level.
  plan.hang(open, tokens.before(callee.type === "TaggedTemplateExpression" ? tokens.first(callee.quasi) : open), 0);
  layOutParenthesizedList(node.arguments, open, style.CallExpression.arguments, page);
}
