import type { Range } from "@polyglint/core";
import type { FunctionLike, FunctionNode, Node, NodeOfType } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { staticPropertyName } from "../syntax/members.js";
import { indexOfCode, previousTokenEnd } from "../text/scan.js";
import { outermostWrapper } from "../syntax/wrappers.js";

type Method = NodeOfType<"Property" | "MethodDefinition" | "TSAbstractMethodDefinition">;
type Member = Method | NodeOfType<"PropertyDefinition" | "AccessorProperty">;

/** A function declaration, a function expression or an arrow function. */
export function isFunction(node: Node | null | undefined): node is FunctionNode {
  const type = node?.type;
  return type === "FunctionDeclaration" || type === "FunctionExpression" || type === "ArrowFunctionExpression";
}

/** The nearest function around a node, the node itself not counted. */
export function enclosingFunction(node: Node): FunctionNode | undefined {
  let current: Node | null | undefined = node.parent;
  while (current && !isFunction(current)) current = current.parent;
  return current ?? undefined;
}

/** Whether an expression is what a call, not a `new`, calls. It sees through `?.` and type wrappers. */
export function isCallee(expression: Node): boolean {
  const node = outermostWrapper(expression);
  return node.parent?.type === "CallExpression" && node.parent.callee === node;
}

/** The property, method or class field whose value a function is. */
export function memberOf(node: FunctionLike): Member | undefined {
  const parent: Node = node.parent;
  switch (parent.type) {
    case "Property":
    case "MethodDefinition":
    case "PropertyDefinition":
    case "AccessorProperty":
    case "TSAbstractMethodDefinition":
      return parent.value === node ? parent : undefined;
    default:
      return undefined;
  }
}

/** Whether a function is defined with `get`, with `set` or as a class's constructor. */
export function functionKind(node: FunctionLike): "get" | "set" | "constructor" | undefined {
  const member = memberOf(node);
  const kind = member && "kind" in member ? member.kind : undefined;
  return kind === "get" || kind === "set" || kind === "constructor" ? kind : undefined;
}

/** The name of the member that holds a function, or else its own. */
function functionName(node: FunctionLike): string | undefined {
  const member = memberOf(node);
  if (member?.key.type === "PrivateIdentifier") return `#${member.key.name}`;
  return (member && staticPropertyName(member)) ?? node.id?.name;
}

/** Words for a message, in lower case: "static async method `load`", "getter `size`", "arrow function". */
export function describeFunction(node: FunctionLike): string {
  const kind = functionKind(node);
  if (kind === "constructor") return kind;
  const member = memberOf(node);
  const name = functionName(node);
  const plain = node.type === "ArrowFunctionExpression" ? "arrow function" : "function";
  const words = [
    member && "static" in member && member.static && "static",
    node.async && "async",
    node.generator && "generator",
    kind ? `${kind}ter` : member ? "method" : plain,
    name !== undefined && `\`${name}\``,
  ];
  return words.filter(Boolean).join(" ");
}

/** Where to report a function: from its start, or its member's, up to the parameters. For a lone arrow, the `=>`. */
export function functionHeadRange(sourceCode: SourceCode, node: FunctionLike): Range {
  const { parent } = node;
  // As in ESLint, a function in a computed key is reported from the start of its member too.
  const isKeyed =
    parent.type === "Property" || parent.type === "MethodDefinition" || parent.type === "PropertyDefinition";
  const member = isKeyed ? parent : memberOf(node);
  return member ? [member.range[0], parametersStart(sourceCode, node)] : ownHeadRange(sourceCode, node);
}

/** The head of a function without the member that holds it: up to the parameters, or for an arrow function the `=>`. */
export function ownHeadRange(sourceCode: SourceCode, node: FunctionLike): Range {
  if (node.type !== "ArrowFunctionExpression") return [node.range[0], parametersStart(sourceCode, node)];
  const before = node.returnType ?? node.params.at(-1) ?? node.typeParameters;
  const arrow = indexOfCode(sourceCode, "=>", before?.range[1] ?? node.range[0]);
  return [arrow, arrow + 2];
}

/** The offset of the `(` before a function's parameters, or of the parameter in `a => b`. */
export function parametersStart(sourceCode: SourceCode, node: FunctionLike): number {
  const [first] = node.params;
  if (node.type === "ArrowFunctionExpression" && first) {
    const before = previousTokenEnd(sourceCode, first.range[0]) - 1;
    return before >= node.range[0] && sourceCode.text[before] === "(" ? before : first.range[0];
  }
  return indexOfCode(sourceCode, "(", node.typeParameters?.range[1] ?? node.range[0]);
}

/** The method, accessor or constructor that a function is. A function that is a property's or field's value is none. */
export function methodOf(node: FunctionLike): Method | undefined {
  const member = memberOf(node);
  if (member?.type === "Property") return member.method || member.kind !== "init" ? member : undefined;
  return member?.type === "PropertyDefinition" || member?.type === "AccessorProperty" ? undefined : member;
}
