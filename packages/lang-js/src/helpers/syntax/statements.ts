import { firstIndexWhere } from "@polyglint/core";
import type { ExpressionStatement, Node, NodeOfType } from "../../ast/index.js";
import { isFunction } from "../functions/functions.js";
import { isStringLiteral } from "./literals.js";

export type Loop = NodeOfType<
  "ForStatement" | "ForInStatement" | "ForOfStatement" | "WhileStatement" | "DoWhileStatement"
>;

const LOOPS = new Set(["ForStatement", "ForInStatement", "ForOfStatement", "WhileStatement", "DoWhileStatement"]);

/** Any of the five loops. */
export function isLoop(node: Node | null | undefined): node is Loop {
  return node != null && LOOPS.has(node.type);
}

/** A loop that assigns to its left side in each round. */
export function isForInOrOf(node: Node | null | undefined): node is NodeOfType<"ForInStatement" | "ForOfStatement"> {
  return node?.type === "ForInStatement" || node?.type === "ForOfStatement";
}

/** Whether a node is in the body of a `with`, where any name may be a property of the object. */
export function isInWith(node: Node): boolean {
  for (let inner = node; inner.parent; inner = inner.parent) {
    if (inner.parent.type === "WithStatement" && inner.parent.body === inner) return true;
  }
  return false;
}

/** What a `break` without a label can leave: a loop or a `switch`. */
export function isBreakable(node: Node): boolean {
  return isLoop(node) || node.type === "SwitchStatement";
}

/** The nearest loop around a node within its function or static block. */
export function enclosingLoop(node: Node): Loop | undefined {
  let current: Node | null | undefined = node.parent;
  for (; current && !isFunction(current) && current.type !== "StaticBlock"; current = current.parent) {
    if (isLoop(current)) return current;
  }
  return undefined;
}

/** The statements of a program, block, static block, namespace body, `case` or script. Undefined for any other node. */
export function statementsOf(node: Node | null | undefined): readonly Node[] | undefined {
  switch (node?.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return node.body;
    case "SwitchCase":
      return node.consequent;
    default:
      return foreignStatementsOf(node);
  }
}

/** Another parser's node that holds a program's statements, as Svelte's `<script>` does. */
export function isForeignScript(node: Node | null | undefined): boolean {
  return foreignStatementsOf(node) !== undefined;
}

function foreignStatementsOf(node: Node | null | undefined): readonly Node[] | undefined {
  if (node?.parent?.type !== "Program" || node.type === "BlockStatement") return undefined;
  return "body" in node && Array.isArray(node.body) ? node.body : undefined;
}

/** Whether a statement can be removed or become several. The sole body of an `if`, a loop or a label cannot. */
export function isInStatementList(statement: Node): boolean {
  return statementsOf(statement.parent) !== undefined;
}

/** The statement that many places after this one in its list; before it for a negative distance. */
export function siblingStatement(statement: Node, distance: number): Node | undefined {
  const statements = statementsOf(statement.parent) ?? [];
  const index = firstIndexWhere(statements.length, (at) => statements[at]!.range[0] >= statement.range[0]);
  return statements[index] === statement ? statements[index + distance] : undefined;
}

/** The expression statement whose first token is the node's. There, `{`, `function` and `class` mean something else. */
export function expressionStatementStartedBy(node: Node): ExpressionStatement | undefined {
  let current: Node | null | undefined = node;
  for (; current?.range[0] === node.range[0]; current = current.parent) {
    if (current.type === "ExpressionStatement") return current;
  }
  return undefined;
}

/** A string such as `"use strict"` at the top of a file or a function. */
export function isDirective(node: Node): node is ExpressionStatement & { directive: string } {
  return node.type === "ExpressionStatement" && "directive" in node && typeof node.directive === "string";
}

/** The directives that open a program or a function. */
export function directivesOf(node: Node): (ExpressionStatement & { directive: string })[] {
  const directives = [];
  for (const statement of statementsOf(isFunction(node) ? node.body : node) ?? []) {
    if (!isDirective(statement)) break;
    directives.push(statement);
  }
  return directives;
}

/** Whether a statement stands directly in a program, a function or a namespace, where a string can be a directive. */
export function isTopLevelStatement({ parent }: Node): boolean {
  if (parent?.type === "BlockStatement") return isFunction(parent.parent);
  return parent?.type === "Program" || parent?.type === "TSModuleBlock" || isForeignScript(parent);
}

/** Whether a statement is a lone string, which turns into a directive if what is before it goes. */
export function isStringStatement(node: Node | undefined): boolean {
  return node?.type === "ExpressionStatement" && isStringLiteral(node.expression);
}

const BLOCK_LIKE = new Set([
  "BlockStatement",
  "StaticBlock",
  "SwitchStatement",
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
]);

/** Whether a statement confines the `let` declarations in it: a block, a `switch` or a `for` of any kind. */
export function isBlockLike(node: Node): boolean {
  return BLOCK_LIKE.has(node.type);
}
