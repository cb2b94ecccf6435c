import type { Range } from "@polyglint/core";
import type { AnyNode, AtRule, Comment, Declaration, Root, Rule } from "postcss";

/** The tree is postcss's own. These are the names under which rules listen to its nodes. */
export interface Nodes {
  Stylesheet: Root;
  Comment: Comment;
  Rule: Rule;
  /** A step of `@keyframes`. */
  Keyframe: Rule;
  /** `font: { family: serif }` */
  PropertyGroup: Rule;
  Declaration: Declaration;
  VariableDeclaration: Declaration;
  /** Any at-rule that has no name of its own below. */
  AtRule: AtRule;
  Mixin: AtRule;
  Include: AtRule;
  Function: AtRule;
  Return: AtRule;
  Error: AtRule;
  If: AtRule;
  ElseIf: AtRule;
  Else: AtRule;
  Each: AtRule;
  For: AtRule;
  While: AtRule;
}

export type NodeType = keyof Nodes;
export type Node = Nodes[NodeType];

const SASS_AT_RULES = [
  "Mixin",
  "Include",
  "Function",
  "Return",
  "Error",
  "If",
  "ElseIf",
  "Else",
  "Each",
  "For",
  "While",
] as const;
const AT_RULE_TYPES = new Map<string, NodeType>(SASS_AT_RULES.map((type) => [type.toLowerCase(), type]));
const CONTAINERS = ["Stylesheet", "Rule", "Keyframe", "PropertyGroup", "Declaration", "VariableDeclaration", "AtRule"];

export const visitorKeys = {
  Comment: [],
  ...Object.fromEntries([...CONTAINERS, ...SASS_AT_RULES].map((type) => [type, ["nodes"]])),
};

/** The `nodeIdentifier`: postcss has one type for all at-rules, and takes a variable for a property. */
export function typeOf(node: Node): NodeType {
  switch (node.type) {
    case "root":
      return "Stylesheet";
    case "comment":
      return "Comment";
    case "decl":
      return /^(?:[\w-]+\.)?\$/.test(node.prop) ? "VariableDeclaration" : "Declaration";
    case "rule":
      if (node.selector.endsWith(":")) return "PropertyGroup";
      return node.parent?.type === "atrule" && /keyframes$/i.test(node.parent.name) ? "Keyframe" : "Rule";
    case "atrule":
      return node.name === "else" && /^if\b/.test(node.params) ? "ElseIf" : (AT_RULE_TYPES.get(node.name) ?? "AtRule");
  }
}

export function rangeOf(node: Node): Range {
  const { start, end, input } = node.source!;
  if (node.type === "root") return [0, input.css.length];
  if (end) return [start!.offset, end.offset];
  // postcss gives no end to an at-rule that the end of its block or file closes.
  const hasParams = node.type === "atrule" && node.params !== "";
  return [
    start!.offset,
    node.type === "atrule" && !hasParams ? start!.offset + 1 + node.name.length : input.css.trimEnd().length,
  ];
}

/** A node's children without its comments. */
export function statementsOf(node: Node): Node[] {
  return "nodes" in node ? (node.nodes?.filter((child) => child.type !== "comment") ?? []) : [];
}

export function hasBlock(node: Node): boolean {
  return "nodes" in node && node.nodes !== undefined;
}

export function parentOf(node: AnyNode): Node | undefined {
  return (node.parent as Node | null | undefined) ?? undefined;
}

export function isControlFlow(node: Node): boolean {
  return ["If", "ElseIf", "Else", "Each", "For", "While"].includes(typeOf(node));
}
