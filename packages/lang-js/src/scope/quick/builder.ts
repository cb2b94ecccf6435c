import type { Expression, Identifier, JSXIdentifier, Node, Statement, StringLiteral } from "../../ast/index.js";
import { createVariable } from "../create-variable.js";
import type { Definition, GlobalScope, ScopeManager, ScopeType, Variable } from "../types.js";
import {
  NAMESPACE,
  QuickReference,
  QuickScope,
  QuickScopeManager,
  QuickVariable,
  READ,
  TYPE,
  UNTYPED,
  VALUE,
} from "./model.js";

const ALWAYS_STRICT = new Set<ScopeType>([
  "class",
  "conditionalType",
  "functionType",
  "mappedType",
  "module",
  "tsEnum",
  "tsModule",
  "type",
]);

const MEANINGS: Record<Definition["type"], number> = {
  CatchClause: VALUE,
  ClassName: VALUE | TYPE,
  FunctionName: VALUE,
  ImplicitGlobalVariable: VALUE,
  ImportBinding: VALUE | TYPE | NAMESPACE,
  Parameter: VALUE,
  Variable: VALUE,
  TSEnumMemberName: VALUE | TYPE,
  TSEnumName: VALUE | TYPE | NAMESPACE,
  TSModuleName: VALUE | TYPE | NAMESPACE,
  Type: TYPE,
};

/** Collects scopes, definitions and references during the walk, and resolves the references after it. */
export class ScopeBuilder {
  readonly isTypeScript: boolean;
  scope: QuickScope;
  readonly #manager = new QuickScopeManager();
  readonly #references: QuickReference[] = [];
  /** Writes in sloppy code, each with its assignment. One that finds no variable makes a global. */
  readonly #sloppyWrites: [QuickReference, Node][] = [];

  constructor(program: Node, isTypeScript: boolean) {
    this.isTypeScript = isTypeScript;
    this.scope = this.#add(new QuickScope("global", program, null, this.#references));
  }

  open(type: ScopeType, block: Node): void {
    const scope = this.#add(new QuickScope(type, block, this.scope, this.#references));
    scope.isStrict ||= ALWAYS_STRICT.has(type);
    this.scope.childScopes.push(scope);
    this.scope = scope;
  }

  close(): void {
    this.scope.close();
    this.scope = this.scope.upper ?? this.scope;
  }

  readDirectives(statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (statement.type !== "ExpressionStatement" || typeof statement.directive !== "string") return;
      if (statement.directive === "use strict") this.scope.isStrict = true;
    }
  }

  /** What a function declares from here on is hidden from the references so far, which are in its parameters. */
  startBody(): void {
    this.scope.bodyStart = this.#references.length;
  }

  /** A variable that nothing in the text declares. */
  declareImplicit(name: string, meaning = VALUE | TYPE): void {
    this.#variable(name, this.scope).meaning = this.isTypeScript ? meaning : UNTYPED;
  }

  /** Only the member of an enum can have a string for its name. */
  define(
    type: Definition["type"],
    name: Identifier | StringLiteral,
    node: Node,
    parent?: Node | null,
    scope = this.scope,
  ): Definition {
    const variable = this.#variable(name.type === "Identifier" ? name.name : name.value, scope);
    if (name.type === "Identifier") variable.identifiers.push(name);
    return this.#addDefinition(variable, type, name, node, parent);
  }

  read(identifier: Identifier | JSXIdentifier, meaning = VALUE): void {
    this.#reference(identifier, READ, meaning);
  }

  /** `assignment` is given where the write declares nothing. */
  write(identifier: Identifier, flag: number, value: Expression | null, init: boolean, assignment?: Node): void {
    const reference = this.#reference(identifier, flag, VALUE);
    reference.writeExpr = value;
    reference.init = init;
    if (assignment && !this.scope.isStrict) this.#sloppyWrites.push([reference, assignment]);
  }

  finish(): ScopeManager {
    while (this.scope.upper) this.close();
    this.close();
    this.#references.forEach(resolve);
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
      variable.visibleFrom = scope.bodyStart;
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
      if (resolved || identifier.type !== "Identifier" || scope.set.has(identifier.name)) continue;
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

function resolve(reference: QuickReference, index: number): void {
  const { name } = reference.identifier;
  for (let scope: QuickScope | null = reference.from; scope !== null; scope = scope.upper) {
    const variable = scope.names?.get(name);
    if (variable === undefined || (reference.meaning !== UNTYPED && (variable.meaning & reference.meaning) === 0))
      continue;
    if (index < variable.visibleFrom) continue;
    reference.resolved = variable;
    reference.home = scope;
    variable.references.push(reference);
    return;
  }
}
