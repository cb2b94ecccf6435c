import type { Node } from "../../../ast/index.js";
import type { Plan } from "./plan.js";
import type { Depth, File } from "./shape.js";
import type { TokenTable } from "./token-table.js";

/** A file, and what has been asked of its tokens so far. */
export interface Layout extends File {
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

/** Reads the fields itself, which takes a fraction of the time of `getChildren`. */
export function childrenOf(node: Node, { sourceCode, tokens }: Layout): Span[] {
  const fields = sourceCode.visitorKeys[node.type];
  if (!fields) return sourceCode.getChildren(node).map((child) => spanOf(child, tokens));
  const spans: Span[] = [];
  for (const field of fields) {
    const value = valueIn(node, field);
    if (Array.isArray(value)) {
      for (const child of value) if (child) spans.push(spanOf(child, tokens));
    } else if (value) spans.push(spanOf(value, tokens));
  }
  return spans;
}

/** The child that starts where a node does, such as the `a` of `a.b`. */
export function leadingChildOf(node: Node, { sourceCode, tokens }: Layout): Span | undefined {
  for (const field of sourceCode.visitorKeys[node.type] ?? []) {
    const child = firstIn(node, field);
    if (child?.range[0] === node.range[0]) return spanOf(child, tokens);
  }
  return undefined;
}

function spanOf(node: Node, tokens: TokenTable): Span {
  return { node, first: tokens.first(node), last: tokens.last(node) };
}

/** The text of a template counts as its brackets, and the empty expression in JSX's `{}` has only comments. */
function holdsCode({ node }: Span): boolean {
  return node.type !== "TemplateElement" && node.type !== "JSXEmptyExpression";
}

export function outlineOf({ node, first, last }: Span, spans: Span[], tokens: TokenTable): Outline {
  const children = spans.filter(holdsCode);
  // Fields nearly always come in the order of the text, and sorting costs more than looking.
  if (children.some((child, index) => index > 0 && child.first < children[index - 1]!.first))
    children.sort((a, b) => a.first - b.first);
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
  file: File,
): Value | undefined {
  return typeof depth === "function" ? depth(file.style, node, file) : depth;
}

/** The nodes in a field, be it a list or not. */
export function nodesIn(node: Node, field: string): readonly (Node | null | undefined)[] {
  const value = valueIn(node, field);
  return Array.isArray(value) ? value : [value];
}

export function firstIn(node: Node, field: string): Node | null | undefined {
  const value = valueIn(node, field);
  return Array.isArray(value) ? value[0] : value;
}

function valueIn(node: Node, field: string): Node | (Node | null)[] | null | undefined {
  return (node as unknown as Record<string, ReturnType<typeof valueIn>>)[field];
}
