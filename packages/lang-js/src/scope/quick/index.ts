/**
 * Gives the scopes that eslint-scope and @typescript-eslint/scope-manager give, in a fraction of the time. It covers the
 * syntax of nearly all files and leaves the others to those libraries, against which a test checks it.
 */
import type { Program } from "../../ast/index.js";
import type { JsOptions } from "../../options.js";
import type { ScopeSettings } from "../settings.js";
import type { ScopeManager } from "../types.js";
import { ScopeBuilder, UNSUPPORTED } from "./builder.js";
import { hasUseStrict } from "./declarations.js";
import { TYPE } from "./model.js";
import { visitAll } from "./values.js";

/** `undefined` for ES5, and for a file with `with`, decorators, Flow or other rare syntax. */
export function analyzeQuickly(
  program: Program,
  isTypeScript: boolean,
  { ecmaVersion, isModule, globalReturn, impliedStrict }: ScopeSettings,
  { jsxPragma = "React", jsxFragmentName = null }: JsOptions["parserOptions"],
): ScopeManager | undefined {
  if (ecmaVersion <= 5) return undefined;
  const builder = new ScopeBuilder(program, isTypeScript);
  if (isTypeScript) {
    [builder.pragma, builder.fragmentName] = [jsxPragma, jsxFragmentName];
    // For `as const`.
    builder.declareImplicit("const", TYPE);
  }

  if (globalReturn) {
    builder.open("function", program);
    builder.declareImplicit("arguments");
  }
  builder.scope.isStrict = impliedStrict || hasUseStrict(program.body);
  if (isModule) builder.open("module", program, true);
  try {
    visitAll(builder, program.body);
  } catch (error) {
    if (error === UNSUPPORTED) return undefined;
    throw error;
  }
  builder.close(program);
  return builder.finish();
}
