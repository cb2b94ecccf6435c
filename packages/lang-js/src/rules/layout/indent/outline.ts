import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import type { Style } from "./options.js";
import type { Plan } from "./plan.js";
import type { Depth } from "./shape.js";
import type { TokenTable } from "./token-table.js";

/** The file that is being laid out. */
export interface Layout {
  sourceCode: SourceCode;
  style: Style;
  tokens: TokenTable;
  plan: Plan;
}

/** A node and the numbers of its first and last token. */
export interface Span {
  node: Node;
  first: number;
  last: number;
}

/** A node, divided into its children and the tokens between them. */
export interface Outline extends Span {
  /** In the order of the text. */
  children: Span[];
  /** The brackets that the node itself opens, in the order of the text. */
  openers: number[];
}

export function childrenOf(node: Node, { sourceCode, tokens }: Layout): Span[] {
  return sourceCode
    .getChildren(node)
    .map((child) => ({ node: child, first: tokens.first(child), last: tokens.last(child) }));
}

/** The text of a template counts as its brackets, and the empty expression in JSX's `{}` has only comments. */
function holdsCode({ node }: Span): boolean {
  return node.type !== "TemplateElement" && node.type !== "JSXEmptyExpression";
}

export function outlineOf({ node, first, last }: Span, spans: Span[], tokens: TokenTable): Outline {
  const children = spans.filter(holdsCode).sort((a, b) => a.first - b.first);
  const openers: number[] = [];
  let token = first;
  for (let index = 0; index <= children.length; index++) {
    const child = children[index];
    for (const end = child?.first ?? last; token < end; token++) if (tokens.closer(token) > token) openers.push(token);
    if (child) token = Math.max(token, child.last + 1);
  }
  return { node, first, last, children, openers };
}

export function resolve<Value extends number | string>(
  depth: Depth<Node, Value>,
  node: Node,
  { style, tokens }: Layout,
): Value | undefined {
  return typeof depth === "function" ? depth(style, node, tokens) : depth;
}

/** The nodes in a field that a shape names. */
export function nodesIn(node: Node, field: string): readonly (Node | null | undefined)[] {
  const value: Node | Node[] | null | undefined = Reflect.get(node, field);
  return Array.isArray(value) ? value : [value];
}
