export type {
  Attribute,
  Child,
  Comment,
  Doctype,
  Document,
  Element,
  HtmlNode,
  HtmlSyntax,
  HtmlToken,
  Namespace,
  Tag,
  Text,
} from "./ast.js";
export { defineRule } from "./define-rule.js";
export { html } from "./language.js";
export type { HtmlOptions } from "./options.js";
