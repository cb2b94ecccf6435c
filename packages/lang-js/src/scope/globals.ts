import type { GlobalTable } from "./configured-globals.js";
import type { CommentedGlobal, GlobalComments } from "./global-comments.js";
import type { GlobalScope, ScopeManager, Variable } from "./types.js";
import { createVariable } from "./create-variable.js";

/** The global scope's `set`. A config defines a thousand globals and a file uses ten, so each is made on demand. */
class GlobalVariables extends Map<string, Variable> {
  readonly #scope: GlobalScope;
  readonly #configured: GlobalTable;
  readonly #commented: ReadonlyMap<string, CommentedGlobal>;
  readonly #supplied: GlobalTable | undefined;

  constructor(
    scope: GlobalScope,
    configured: GlobalTable,
    commented: ReadonlyMap<string, CommentedGlobal>,
    supplied?: GlobalTable,
  ) {
    super();
    this.#scope = scope;
    this.#configured = configured;
    this.#commented = commented;
    this.#supplied = supplied;
    for (const [name, variable] of scope.set)
      this.set(name, this.isPredefined(name) ? this.#describe(variable) : variable);
    for (const name of commented.keys()) this.get(name);
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  override get(name: string): Variable | undefined {
    return super.get(name) ?? (this.isPredefined(name) ? this.#create(name) : undefined);
  }

  isPredefined(name: string): boolean {
    return this.#accessOf(name) !== "off";
  }

  createAll(): void {
    for (const name of this.#configured.keys()) this.get(name);
  }

  #accessOf(name: string): string {
    return this.#commented.get(name)?.access ?? this.#supplied?.get(name) ?? this.#configured.get(name) ?? "off";
  }

  #create(name: string): Variable {
    const variable = this.#describe(createVariable(name, this.#scope));
    this.set(name, variable);
    this.#scope.variables.push(variable);
    return variable;
  }

  #describe(variable: Variable): Variable {
    const comments = this.#commented.get(variable.name)?.comments;
    variable.writeable = this.#accessOf(variable.name) === "writable";
    variable.eslintImplicitGlobalSetting = this.#configured.get(variable.name);
    variable.eslintExplicitGlobal = comments !== undefined;
    variable.eslintExplicitGlobalComments = comments;
    return variable;
  }
}

/** Adds the globals of the config, of comments and of a host to a finished analysis, and resolves references to them. */
export function addGlobals(
  scope: GlobalScope,
  configured: GlobalTable,
  { globals, exported }: GlobalComments,
  supplied?: GlobalTable,
): void {
  const variables = new GlobalVariables(scope, configured, globals, supplied);
  scope.set = variables;

  scope.through = scope.through.filter((reference) => {
    const { name } = reference.identifier;
    const variable = variables.get(name);
    // TypeScript's analysis leaves a declared name unresolved on purpose: it is a type where a value is meant.
    // Older analyses, which a parser may bring, leave every top-level `var` and function so.
    if (!variable || (variable.isTypeVariable !== undefined && !variables.isPredefined(name))) return true;
    reference.resolved = variable;
    variable.references.push(reference);
    return false;
  });

  const { implicit } = scope;
  for (const { name } of implicit.variables) if (variables.isPredefined(name)) implicit.set.delete(name);
  implicit.variables = implicit.variables.filter(({ name }) => implicit.set.has(name));
  if (implicit.left) implicit.left = implicit.left.filter((reference) => !reference.resolved);

  for (const name of exported) {
    const variable = variables.get(name);
    if (variable) variable.eslintExported = variable.eslintUsed = true;
  }
}

/** Makes the global scope list every predefined global, for rules that look through `variables` for one. */
export function materializeGlobals({ globalScope }: ScopeManager): void {
  if (globalScope.set instanceof GlobalVariables) globalScope.set.createAll();
}
