import { isStackOverflow } from "@polyglint/core";
import type { ParseContext, ParseResult } from "@polyglint/core";
import type { Program } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import type { JsOptions } from "../options.js";
import { dialectOf } from "../parse/dialect.js";
import { visitorKeys } from "../parse/visitor-keys.js";
import type { JsSyntax } from "../syntax.js";
import { applyFramework } from "./components.js";
import { configuredGlobals } from "./configured-globals.js";
import { applyEnvironment, autoImportedGlobals } from "./detected-globals.js";
import { readGlobalComments } from "./global-comments.js";
import { addGlobals } from "./globals.js";
import { analyzeJavaScript } from "./javascript.js";
import { addJsxReferences } from "./jsx-factories.js";
import { withFlatChains } from "./long-chains.js";
import { analyzeQuickly } from "./quick/index.js";
import { scopeSettings } from "./settings.js";
import { markSharedVariables, sharedNamesOf, suppliedGlobals } from "./sharing.js";
import type { ScopeManager } from "./types.js";
import { analyzeTypeScript } from "./typescript.js";

/** A key of the root. In a `WeakMap` the scopes would keep the tree from dying young. */
const SUPPLIED = Symbol("supplied scopes");

/** Makes a parser's own scope analysis pass through `createScopeManager`, which adds the globals on first use. */
export function adoptScopes(parsed: ParseResult<JsSyntax>): ParseResult<JsSyntax> {
  if (typeof parsed.scopeManager !== "object") return parsed;
  Object.defineProperty(parsed.ast, SUPPLIED, { value: parsed.scopeManager, configurable: true });
  return { ...parsed, scopeManager: "default" };
}

export function suppliedScopesOf(program: Program & { [SUPPLIED]?: ScopeManager }): ScopeManager | undefined {
  return program[SUPPLIED];
}

/** The scopes of an ESTree or TS-ESTree program, with the globals of the language, the config and the comments. */
export function createScopeManager(sourceCode: SourceCode, context: ParseContext<JsOptions>): ScopeManager {
  const scopeManager = analyze(sourceCode, context);
  const scope = scopeManager.globalScope;
  const configured = configuredGlobals(context.options, sourceCode.ast.sourceType);
  const comments = readGlobalComments(context.inlineConfig ? sourceCode.getAllComments() : []);
  const { embedding } = context;
  if (embedding) applyFramework(scopeManager, sourceCode.ast, embedding.region);
  const detected = context.options.detectEnvironment
    ? applyEnvironment(sourceCode, context, scopeManager, configured)
    : autoImportedGlobals(context, scope, configured);
  if (!embedding || (embedding.region.group === undefined && !embedding.region.surroundings)) {
    addGlobals(scope, configured, comments, detected);
  } else {
    const names = sharedNamesOf(embedding, { sourceCode, context, scope }, analyze);
    const supplied = suppliedGlobals(scope, embedding.region, names, configured);
    addGlobals(scope, configured, comments, new Map([...(detected ?? []), ...supplied]));
    markSharedVariables(scopeManager, embedding.region, names);
  }
  return scopeManager;
}

function analyze(sourceCode: SourceCode, { filePath, options }: ParseContext<JsOptions>): ScopeManager {
  const supplied = suppliedScopesOf(sourceCode.ast);
  if (supplied) return supplied;
  const { parserOptions } = options;
  const settings = scopeSettings(sourceCode, options);
  const hasPlugin = parserOptions.plugins?.some((plugin) => [plugin].flat()[0] === "typescript");
  const isTypeScript = hasPlugin || dialectOf(filePath, options).typescript;
  // Another parser's tree may be shaped in ways that only the libraries allow for.
  const isOwnTree = sourceCode.visitorKeys === visitorKeys;
  const run = (): ScopeManager =>
    (isOwnTree ? analyzeQuickly(sourceCode.ast, isTypeScript, settings) : undefined) ??
    (isTypeScript ? analyzeTypeScript(sourceCode, settings) : analyzeJavaScript(sourceCode, settings));
  let scopeManager: ScopeManager;
  try {
    scopeManager = run();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    scopeManager = withFlatChains(sourceCode, run);
  }
  addJsxReferences(sourceCode, scopeManager, isTypeScript, parserOptions);
  return scopeManager;
}
