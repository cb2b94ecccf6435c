import { analyze } from "@typescript-eslint/scope-manager";
import type { SourceCode } from "../define-rule.js";
import { resolveArgumentsInDefaults } from "./arguments-in-defaults.js";
import { withPlainShapes } from "./plain-shapes.js";
import type { ScopeSettings } from "./settings.js";
import type { ScopeManager } from "./types.js";

/** The types of TypeScript's libraries (`Partial`, `HTMLElement`) get no variables: they stay unresolved. */
export function analyzeTypeScript(
  sourceCode: SourceCode,
  { isModule, globalReturn, impliedStrict }: ScopeSettings,
): ScopeManager {
  // The library types the same tree with enums, where ours has string literals.
  const scopeManager = withPlainShapes(sourceCode, () =>
    analyze(sourceCode.ast as never, {
      // Neither `<svg:rect />` nor `export as namespace Kit` names a variable.
      childVisitorKeys: { ...sourceCode.visitorKeys, JSXNamespacedName: [], TSNamespaceExportDeclaration: [] },
      sourceType: isModule ? "module" : "script",
      lib: [],
      globalReturn,
      impliedStrict,
      // `addJsxReferences` does this for all analyses.
      jsxPragma: null,
    }),
  ) as unknown as ScopeManager;
  return resolveArgumentsInDefaults(scopeManager);
}
