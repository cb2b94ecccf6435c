import type { Expression, Identifier, JSXIdentifier, Node } from "../../ast/index.js";
import { createVariable } from "../create-variable.js";
import type { Definition, GlobalScope, ScopeManager, ScopeType, Variable } from "../types.js";
import { QuickReference, QuickScope, QuickScopeManager, QuickVariable, READ, TYPE, UNTYPED, VALUE } from "./model.js";

/** Thrown at syntax that is left to the libraries. */
export const UNSUPPORTED = new Error("The quick scope analysis does not cover this syntax.");

const MEANINGS: Record<Definition["type"], number> = {
  CatchClause: VALUE,
  ClassName: VALUE | TYPE,
  FunctionName: VALUE,
  ImplicitGlobalVariable: VALUE,
  ImportBinding: VALUE | TYPE,
  Parameter: VALUE,
  Variable: VALUE,
  TSEnumMemberName: VALUE | TYPE,
  TSEnumName: VALUE | TYPE,
  TSModuleName: VALUE | TYPE,
  Type: TYPE,
};

/** Collects scopes, definitions and references during the walk, and resolves the references after it. */
export class ScopeBuilder {
  readonly isTypeScript: boolean;
  /** The names that TypeScript takes JSX to use. Each is looked for once in a file. */
  pragma: string | null = null;
  fragmentName: string | null = null;
  scope: QuickScope;
  readonly #manager = new QuickScopeManager();
  readonly #references: QuickReference[] = [];
  /** Writes in sloppy code, each with its assignment. One that finds no variable makes a global. */
  readonly #sloppyWrites: [QuickReference, Node][] = [];

  constructor(program: Node, isTypeScript: boolean) {
    this.isTypeScript = isTypeScript;
    this.scope = this.#add(new QuickScope("global", program, null, this.#references));
  }

  open(type: ScopeType, block: Node, isStrict = false): void {
    const scope = this.#add(new QuickScope(type, block, this.scope, this.#references));
    scope.isStrict ||= isStrict;
    this.scope.childScopes.push(scope);
    this.scope = scope;
  }

  /** Closes the scopes that a node opened, if any. */
  close(block: Node): void {
    for (; this.scope.block === block && this.scope.upper; this.scope = this.scope.upper) this.scope.close();
  }

  /** A variable that nothing in the text declares. */
  declareImplicit(name: string, meaning = VALUE | TYPE): void {
    this.#variable(name, this.scope).meaning = this.isTypeScript ? meaning : UNTYPED;
  }

  define(type: Definition["type"], name: Identifier, node: Node, parent?: Node | null, scope = this.scope): Definition {
    const variable = this.#variable(name.name, scope);
    variable.identifiers.push(name);
    return this.#addDefinition(variable, type, name, node, parent);
  }

  /** For a name that is written as a string. */
  defineQuoted(text: string, type: Definition["type"], name: Node, node: Node): void {
    this.#addDefinition(this.#variable(text, this.scope), type, name, node, null);
  }

  read(identifier: Identifier | JSXIdentifier, meaning = VALUE): void {
    this.#reference(identifier, READ, meaning);
  }

  /** Counts the nearest declaration of a name as a use of it. Returns whether there is one yet. */
  readImplicitly(name: string): boolean {
    for (let scope: QuickScope | null = this.scope; scope; scope = scope.upper) {
      const variable = scope.names?.get(name);
      if (!variable?.identifiers[0]) continue;
      const reference = new QuickReference(variable.identifiers[0], scope, READ, VALUE);
      scope.references.push(reference);
      resolve(reference);
      return true;
    }
    return false;
  }

  /** `assignment` is given where the write declares nothing. */
  write(identifier: Identifier, flag: number, value: Expression | null, init: boolean, assignment?: Node): void {
    const reference = this.#reference(identifier, flag, VALUE);
    reference.writeExpr = value;
    reference.init = init;
    if (assignment && !this.scope.isStrict) this.#sloppyWrites.push([reference, assignment]);
  }

  finish(): ScopeManager {
    this.scope.close();
    for (const reference of this.#references) resolve(reference);
    const global = this.#manager.globalScope;
    global.implicit = this.#implicitGlobals(global);
    return this.#manager;
  }

  #add(scope: QuickScope): QuickScope {
    this.#manager.scopes.push(scope);
    if (scope.block !== scope.upper?.block) this.#manager.byBlock.set(scope.block, scope);
    return scope;
  }

  #variable(name: string, scope: QuickScope): QuickVariable {
    const names = (scope.names ??= new Map<string, QuickVariable>());
    let variable = names.get(name);
    if (variable === undefined) {
      names.set(name, (variable = new QuickVariable(name, scope, UNTYPED)));
      scope.variables.push(variable);
    }
    return variable;
  }

  #addDefinition(
    variable: QuickVariable,
    type: Definition["type"],
    name: Node,
    node: Node,
    parent: Node | null = null,
  ): Definition {
    const meaning = this.isTypeScript ? MEANINGS[type] : UNTYPED;
    const isTypeDefinition = this.isTypeScript ? (meaning & TYPE) !== 0 : undefined;
    const isVariableDefinition = this.isTypeScript ? (meaning & VALUE) !== 0 : undefined;
    const definition = { type, name, node, parent, rest: false, isTypeDefinition, isVariableDefinition } as Definition;
    variable.meaning = variable.defs.length === 0 ? meaning : variable.meaning | meaning;
    variable.defs.push(definition);
    this.#manager.definitions.push(definition);
    this.#manager.defined.push(variable);
    return definition;
  }

  #reference(identifier: Identifier | JSXIdentifier, flag: number, meaning: number): QuickReference {
    const from = this.scope;
    const reference = new QuickReference(identifier, from, flag, this.isTypeScript ? meaning : UNTYPED);
    from.references.push(reference);
    this.#references.push(reference);
    return reference;
  }

  #implicitGlobals(scope: GlobalScope): GlobalScope["implicit"] {
    const set = new Map<string, Variable>();
    for (const [{ identifier, resolved }, node] of this.#sloppyWrites) {
      if (resolved || identifier.type !== "Identifier") continue;
      const variable = set.get(identifier.name) ?? createVariable(identifier.name, scope);
      const definition = { type: "ImplicitGlobalVariable", name: identifier, node, parent: null } as Definition;
      set.set(variable.name, variable);
      variable.identifiers.push(identifier);
      variable.defs.push(definition);
      this.#manager.definitions.push(definition);
      this.#manager.defined.push(variable);
    }
    return { set, variables: [...set.values()], left: [...scope.through] };
  }
}

function resolve(reference: QuickReference): void {
  const { name } = reference.identifier;
  for (let scope: QuickScope | null = reference.from; scope !== null; scope = scope.upper) {
    const variable = scope.names?.get(name);
    if (variable === undefined || (reference.meaning !== UNTYPED && (variable.meaning & reference.meaning) === 0))
      continue;
    if (scope.type === "function" && isOutOfReach(variable, reference)) continue;
    reference.resolved = variable;
    reference.home = scope;
    variable.references.push(reference);
    return;
  }
}

/** A parameter's default value cannot see what only the function's body declares. */
function isOutOfReach({ scope: { block }, defs }: QuickVariable, { identifier }: QuickReference): boolean {
  const body = block.type !== "Program" && "body" in block ? (block.body as Node | null) : null;
  if (!body || identifier.range[0] >= body.range[0]) return false;
  return defs.length > 0 && defs.every(({ name }) => name.range[0] >= body.range[0]);
}
