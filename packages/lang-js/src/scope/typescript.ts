import { analyze } from "@typescript-eslint/scope-manager";
import type { SourceCode } from "../define-rule.js";
import type { JsOptions } from "../options.js";
import type { ScopeSettings } from "./settings.js";
import type { ScopeManager } from "./types.js";

/** The types of TypeScript's libraries (`Partial`, `HTMLElement`) get no variables: they stay unresolved. */
export function analyzeTypeScript(
  sourceCode: SourceCode,
  { isModule, globalReturn, impliedStrict }: ScopeSettings,
  { jsxPragma = "React", jsxFragmentName = null }: JsOptions["parserOptions"],
): ScopeManager {
  // The library types the same tree with enums, where ours has string literals.
  return analyze(sourceCode.ast as never, {
    // The parts of `<svg:rect />` name no variables.
    childVisitorKeys: { ...sourceCode.visitorKeys, JSXNamespacedName: [] },
    sourceType: isModule ? "module" : "script",
    lib: [],
    globalReturn,
    impliedStrict,
    jsxPragma,
    jsxFragmentName,
  }) as unknown as ScopeManager;
}
