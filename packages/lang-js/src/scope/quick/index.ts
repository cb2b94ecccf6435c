/**
 * Gives the scopes that eslint-scope and @typescript-eslint/scope-manager give, in a fraction of the time. It covers the
 * syntax of nearly all files and leaves the others to those libraries, against which a property test checks it.
 */
import type { Program } from "../../ast/index.js";
import type { ScopeSettings } from "../settings.js";
import type { ScopeManager } from "../types.js";
import { JAVASCRIPT_LAYOUTS } from "./javascript-layouts.js";
import { TYPE } from "./model.js";
import { TYPESCRIPT_LAYOUTS } from "./typescript-layouts.js";
import { UNSUPPORTED, Walker } from "./walker.js";

const IN_JAVASCRIPT = new Map(Object.entries(JAVASCRIPT_LAYOUTS));
const IN_TYPESCRIPT = new Map(Object.entries(TYPESCRIPT_LAYOUTS));

/** `undefined` for ES5, and for a file with `with`, decorators, Flow or other rare syntax. */
export function analyzeQuickly(
  program: Program,
  isTypeScript: boolean,
  { ecmaVersion, isModule, globalReturn, impliedStrict }: ScopeSettings,
): ScopeManager | undefined {
  if (ecmaVersion <= 5) return undefined;
  const walker = new Walker(program, isTypeScript, isTypeScript ? IN_TYPESCRIPT : IN_JAVASCRIPT);
  // For `as const`.
  if (isTypeScript) walker.declareImplicit("const", TYPE);

  if (globalReturn) {
    walker.open("function", program);
    walker.declareImplicit("arguments");
  }
  walker.readDirectives(program.body);
  if (isModule) walker.open("module", program);
  walker.scope.isStrict ||= impliedStrict;
  try {
    walker.visitAll(program.body);
  } catch (error) {
    if (error === UNSUPPORTED) return undefined;
    throw error;
  }
  return walker.finish();
}
