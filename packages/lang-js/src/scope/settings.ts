import type { SourceCode } from "../define-rule.js";
import { LATEST_ECMA_VERSION } from "../options.js";
import type { JsOptions } from "../options.js";

export interface ScopeSettings {
  ecmaVersion: number;
  isModule: boolean;
  /** Whether the program is the body of a function, as a CommonJS module is. */
  globalReturn: boolean;
  impliedStrict: boolean;
}

/** The options never reject syntax, so they give way where the file has syntax that they rule out. */
export function scopeSettings(sourceCode: SourceCode, { ecmaVersion, parserOptions }: JsOptions): ScopeSettings {
  const { sourceType, body } = sourceCode.ast;
  const { globalReturn = false, impliedStrict = false } = parserOptions.ecmaFeatures ?? {};
  const isModule = sourceType === "module" || body.some(({ type }) => /^(?:Import|Export)/.test(type));
  return {
    ecmaVersion: ecmaVersion <= 5 && (isModule || needsBlockScopes(sourceCode)) ? LATEST_ECMA_VERSION : ecmaVersion,
    isModule,
    globalReturn: !isModule && (globalReturn || sourceType === "commonjs"),
    impliedStrict,
  };
}

function needsBlockScopes(sourceCode: SourceCode): boolean {
  return (
    sourceCode.getNodesOfType("ClassDeclaration").length > 0 ||
    sourceCode.getNodesOfType("VariableDeclaration").some(({ kind }) => kind !== "var")
  );
}
