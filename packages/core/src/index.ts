/** What authors of languages, rules and configs use. */
export { buildCodePaths } from "./code-path/analyzer.js";
export type { Construct } from "./code-path/analyzer.js";
export type { CodePathBuilder } from "./code-path/builder.js";
export type { CodePath } from "./code-path/code-path.js";
export type { CodePathEvents } from "./code-path/events.js";
export type { Fork } from "./code-path/fork.js";
export type { Loop } from "./code-path/loop.js";
export type { CodePathSegment, Place } from "./code-path/segment.js";
export type { Try } from "./code-path/try.js";
export { ConfigError } from "./config/config-error.js";
export { defineConfig, definePlugin } from "./config/contract.js";
export type { Config, ConfigBlock, Plugin, RuleEntry } from "./config/contract.js";
export { nearestSpelling } from "./config/spelling.js";
export { defineLanguage } from "./language/contract.js";
export type {
  CodePathAnalyzer,
  Comment,
  Emit,
  Language,
  LazyLanguage,
  ParseContext,
  ParseResult,
  Syntax,
  Token,
  VisitorKeys,
} from "./language/contract.js";
export { ParseError } from "./language/parse-error.js";
export { isStackOverflow } from "./language/stack-overflow.js";
export type { Scope, ScopeManager, Variable } from "./language/scope.js";
export type { LintMessage, LintResult, Suggestion, SuppressedMessage } from "./lint/result.js";
export type { Project } from "./project/contract.js";
export type { Embedding, Region, Span } from "./regions/contract.js";
export { RegionBuilder } from "./regions/region-builder.js";
export type {
  Example,
  FixFunction,
  LazyRule,
  Listeners,
  ReportDescriptor,
  Rule,
  RuleContext,
  RuleMeta,
  SuggestionDescriptor,
} from "./rules/contract.js";
export { ruleFactory } from "./rules/define-rule.js";
export type { DefineRule } from "./rules/define-rule.js";
export type { Fix, Fixer } from "./rules/fixer.js";
export { patternOption } from "./rules/pattern-option.js";
export { firstIndexWhere } from "./source/positions.js";
export type { Location, Position, Range } from "./source/positions.js";
export type { SourceCode } from "./source/source-code.js";
