export { defineRule } from "./define-rule.js";
export { css } from "./language.js";
export type { Component, CssComment, CssNode, CssNodes, CssSyntax, CssToken } from "./syntax/ast.js";
