export { defineRule } from "./define-rule.js";
export { markdown } from "./language.js";
export type { MarkdownNode, MarkdownNodes, MarkdownSyntax } from "./syntax/ast.js";
