/** What authors of JavaScript rules, and of other ESTree languages, use. */
export type * from "./ast/index.js";
export type { CodePathEvents } from "./code-path/events.js";
export { createCodePathAnalyzer } from "./code-path/index.js";
export { defineRule } from "./define-rule.js";
export type { Context, SourceCode } from "./define-rule.js";
export { globalCalls, globalReferences, isGlobalReference } from "./helpers/scopes/globals.js";
export { isParenthesized, rangeWithParentheses, textWithParentheses } from "./helpers/text/parentheses.js";
export { staticStringOf, staticValueOf } from "./helpers/values/static-value.js";
export { js } from "./language.js";
export type { JsOptions } from "./options.js";
export { createScopeManager } from "./scope/index.js";
export type * from "./scope/types.js";
export type { JsSyntax } from "./syntax.js";
