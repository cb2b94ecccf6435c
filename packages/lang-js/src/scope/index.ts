import type { ParseContext } from "@polyglint/core";
import type { SourceCode } from "../define-rule.js";
import type { JsOptions } from "../options.js";
import { configuredGlobals } from "./configured-globals.js";
import { readGlobalComments } from "./global-comments.js";
import { addGlobals } from "./globals.js";
import { analyzeJavaScript } from "./javascript.js";
import { scopeSettings } from "./settings.js";
import type { ScopeManager } from "./types.js";
import { analyzeTypeScript } from "./typescript.js";

/** The scopes of an ESTree or TS-ESTree program, with its globals. */
export function createScopeManager(sourceCode: SourceCode, context: ParseContext<JsOptions>): ScopeManager {
  const { options } = context;
  const settings = scopeSettings(sourceCode, options);
  const scopeManager = isTypeScript(context)
    ? analyzeTypeScript(sourceCode, settings, options.parserOptions)
    : analyzeJavaScript(sourceCode, settings);
  return withGlobals(scopeManager, sourceCode, context);
}

/** Completes an analysis with the globals of the language, of the config and of the file's comments. */
export function withGlobals(
  scopeManager: ScopeManager,
  sourceCode: SourceCode,
  { options, inlineConfig }: ParseContext<JsOptions>,
): ScopeManager {
  const configured = configuredGlobals(options, sourceCode.ast.sourceType);
  addGlobals(scopeManager.globalScope, configured, readGlobalComments(inlineConfig ? sourceCode.getAllComments() : []));
  return scopeManager;
}

function isTypeScript({ filePath, options }: ParseContext<JsOptions>): boolean {
  const plugins = options.parserOptions.plugins ?? [];
  return /\.(?:[mc]?ts|tsx)$/i.test(filePath) || plugins.some((plugin) => [plugin].flat()[0] === "typescript");
}
