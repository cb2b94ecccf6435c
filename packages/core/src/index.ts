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
export { patternOption } from "./config/pattern-option.js";
export { nearestSpelling } from "./config/spelling.js";
export type { CodePathAnalyzer, Emit } from "./contracts/analyzer.js";
export { ConfigError } from "./contracts/config-error.js";
export { defineConfig, definePlugin } from "./contracts/config.js";
export type { Config, ConfigBlock, Detection, Plugin, Proposal, RuleEntry } from "./contracts/config.js";
export { ruleFactory } from "./contracts/define-rule.js";
export type { DefineRule, RuleDefinition } from "./contracts/define-rule.js";
export type { Fix, Fixer } from "./contracts/fix.js";
export { defineLanguage } from "./contracts/language.js";
export type { Language, LanguageManifest, LazyLanguage, ParseResult } from "./contracts/language.js";
export type { AnyLinker, LazyLinker, LinkContext, Linker } from "./contracts/linker.js";
export type { Link, LinkKind, Links, Offer, ResolvedLink, Target, UsedName } from "./contracts/links.js";
export type { ParseContext } from "./contracts/parse-context.js";
export type { Embedding } from "./contracts/parse-context.js";
export { ParseError } from "./contracts/parse-error.js";
export { firstIndexWhere } from "./contracts/positions.js";
export type { Location, Position, Range } from "./contracts/positions.js";
export type { Entry, Project, Reads, Unseen } from "./contracts/project.js";
export type { Region, Span } from "./contracts/region.js";
export type { LintMessage, LintResult, Suggestion, SuppressedMessage } from "./contracts/result.js";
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
} from "./contracts/rule.js";
export type { Scope, ScopeManager, Variable } from "./contracts/scope.js";
export type { SourceCode } from "./contracts/source-code.js";
export { isStackOverflow } from "./contracts/stack-overflow.js";
export type { Survey } from "./contracts/survey.js";
export type { Comment, Syntax, Token, VisitorKeys } from "./contracts/syntax.js";
export { resolveUrl, urlLink } from "./links/urls.js";
export { globMatcher } from "./paths/glob.js";
export { RegionBuilder } from "./regions/region-builder.js";
export { strongComponents } from "./links/strong-components.js";
