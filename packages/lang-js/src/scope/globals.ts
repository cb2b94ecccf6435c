import type { GlobalTable } from "./configured-globals.js";
import type { CommentedGlobal, GlobalComments } from "./global-comments.js";
import type { GlobalScope, Reference, ScopeManager, Variable } from "./types.js";
import { createVariable } from "./create-variable.js";

type Setting = ReturnType<GlobalTable["get"]>;

/** The global scope's `set`. A config defines a thousand globals and a file uses ten, so each is made on demand. */
class GlobalVariables extends Map<string, Variable> {
  readonly #scope: GlobalScope;
  readonly #configured: GlobalTable;
  readonly #commented: ReadonlyMap<string, CommentedGlobal>;
  readonly #exported: ReadonlySet<string>;
  readonly #supplied: GlobalTable | undefined;

  constructor(
    scope: GlobalScope,
    configured: GlobalTable,
    { globals: commented, exported }: GlobalComments,
    supplied?: GlobalTable,
  ) {
    super();
    this.#scope = scope;
    this.#configured = configured;
    this.#commented = commented;
    this.#exported = new Set(exported);
    this.#supplied = supplied;
    for (const variable of scope.set.values()) this.#admit(variable);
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

  /** Links the open references to a name with the variable of that name, if there is one that they can mean. */
  bind(name: string, references: readonly Reference[]): void {
    const variable = this.get(name);
    // TypeScript's analysis leaves a declared name unresolved on purpose: it is a type where a value is meant.
    // Older analyses, which a parser may bring, leave every top-level `var` and function so.
    if (!variable || (variable.isTypeVariable !== undefined && !this.isPredefined(name))) return;
    for (const reference of references) reference.resolved = variable;
    variable.references = variable.references.concat(references);
    this.#scope.implicit.set.delete(name);
  }

  createAll(): void {
    for (const [name, setting] of this.#configured) {
      const access = this.#accessOf(name, setting);
      if (access !== "off" && !super.has(name)) this.#create(name, access, setting);
    }
  }

  #accessOf(name: string, setting = this.#configured.get(name)): string {
    return this.#commented.get(name)?.access ?? this.#supplied?.get(name) ?? setting ?? "off";
  }

  #create(name: string, access?: string, setting?: Setting): Variable {
    const variable = createVariable(name, this.#scope);
    this.#admit(variable, access, setting);
    this.#scope.variables.push(variable);
    return variable;
  }

  #admit(
    variable: Variable,
    access = this.#accessOf(variable.name),
    setting = this.#configured.get(variable.name),
  ): void {
    this.set(variable.name, variable);
    if (this.#exported.has(variable.name)) variable.eslintExported = variable.eslintUsed = true;
    if (access === "off") return;
    const comments = this.#commented.get(variable.name)?.comments;
    variable.writeable = access === "writable";
    variable.eslintImplicitGlobalSetting = setting;
    variable.eslintExplicitGlobal = comments !== undefined;
    variable.eslintExplicitGlobalComments = comments;
  }
}

/** Adds the globals of the config, of comments and of a host to a finished analysis, and resolves references to them. */
export function addGlobals(
  scope: GlobalScope,
  configured: GlobalTable,
  comments: GlobalComments,
  supplied?: GlobalTable,
): void {
  const variables = new GlobalVariables(scope, configured, comments, supplied);
  scope.set = variables;
  for (const [name, references] of groupByName(scope.through)) variables.bind(name, references);
  dropBound(scope);
}

function groupByName(references: readonly Reference[]): Map<string, Reference[]> {
  const groups = new Map<string, Reference[]>();
  for (const reference of references) {
    const group = groups.get(reference.identifier.name);
    if (group) group.push(reference);
    else groups.set(reference.identifier.name, [reference]);
  }
  return groups;
}

/** Brings the lists of what nothing declares up to date. */
function dropBound(scope: GlobalScope): void {
  const { implicit } = scope;
  const isOpen = ({ resolved }: Reference): boolean => !resolved;
  scope.through = scope.through.filter(isOpen);
  implicit.left &&= implicit.left.filter(isOpen);
  implicit.variables = [...implicit.set.values()];
}

/** Makes the global scope list every predefined global, for rules that look through `variables` for one. */
export function materializeGlobals({ globalScope }: ScopeManager): void {
  if (globalScope.set instanceof GlobalVariables) globalScope.set.createAll();
}
