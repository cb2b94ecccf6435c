/** Applies what `detectEnvironment` finds to the scopes of a file. */
import type { ParseContext } from "@polyglint/core";
import type { SourceCode } from "../define-rule.js";
import { Environment, mayBeAutoImported } from "../environment/environment.js";
import type { JsOptions } from "../options.js";
import { dialectOf } from "../parse/dialect.js";
import type { GlobalTable } from "./configured-globals.js";
import type { GlobalAccess, GlobalScope, ScopeManager } from "./types.js";

/** The names that a compiler's config commonly makes JSX call. */
const JSX_FACTORIES = ["React", "h", "jsx", "createElement", "Fragment", "preact", "Preact", "m"];

/** Marks the variables that code out of sight may use, and gives the undeclared names that the environment supplies. */
export function applyEnvironment(
  sourceCode: SourceCode,
  { project, filePath, embedding, options }: ParseContext<JsOptions>,
  scopeManager: ScopeManager,
  configured: GlobalTable,
): Map<string, GlobalAccess> {
  const { globalScope } = scopeManager;
  const environment = new Environment(project, embedding?.hostPath ?? filePath, sourceCode.text);
  // The host of a region tells it about its peers.
  const isShared = !embedding && isClassicScript(sourceCode);
  markJsxFactories(sourceCode, scopeManager);
  if (isShared) markSharedNames(scopeManager, environment);

  const supplied = new Map<string, GlobalAccess>();
  // Only the compiler knows the globals of TypeScript.
  if (dialectOf(filePath, options).typescript) return supplied;
  for (const name of new Set(globalScope.through.map(({ identifier }) => identifier.name))) {
    if (configured.has(name) || globalScope.set.has(name)) continue;
    if (environment.provides(name) || (isShared && environment.neighbours.mayDeclare(name)))
      supplied.set(name, "writable");
  }
  return supplied;
}

/** The undeclared names of a component that its framework's build imports. These count even without detection. */
export function autoImportedGlobals(
  { project, embedding }: ParseContext<JsOptions>,
  globalScope: GlobalScope,
  configured: GlobalTable,
): Map<string, GlobalAccess> | undefined {
  const surroundings = embedding?.region.surroundings;
  if (!embedding || !surroundings?.framework) return undefined;
  const names = [...new Set(globalScope.through.map(({ identifier }) => identifier.name))].filter(
    (name) => !configured.has(name) && !surroundings.names?.has(name),
  );
  const imported = names.filter((name) => mayBeAutoImported(project, embedding.hostPath, name));
  return new Map(imported.map((name) => [name, "readonly"]));
}

/** A file that tests for CommonJS before it uses it is written for pages too. */
function isClassicScript({ ast, text }: SourceCode): boolean {
  return (
    ast.sourceType === "script" || (ast.sourceType === "commonjs" && /\btypeof[ (]+(?:module|exports)\b/.test(text))
  );
}

function topLevelScopes({ scopes, globalScope }: ScopeManager): ScopeManager["scopes"] {
  return scopes.slice(0, 2).filter(({ block }) => block === globalScope.block);
}

function markSharedNames(scopeManager: ScopeManager, environment: Environment): void {
  for (const variable of topLevelScopes(scopeManager).flatMap(({ variables }) => variables)) {
    if (variable.defs.length === 0 || !environment.neighbours.mayUse(variable.name)) continue;
    variable.eslintUsed = variable.isAssignedElsewhere = true;
  }
}

function markJsxFactories(sourceCode: SourceCode, scopeManager: ScopeManager): void {
  if (sourceCode.getNodesOfType("JSXElement").length + sourceCode.getNodesOfType("JSXFragment").length === 0) return;
  for (const scope of topLevelScopes(scopeManager)) {
    for (const name of JSX_FACTORIES) {
      const variable = scope.set.get(name);
      if (variable) variable.eslintUsed = true;
    }
  }
}
