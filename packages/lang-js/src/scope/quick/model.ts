/** The objects of the quick analysis. What few rules ask for is worked out when one does. */
import type { Expression, Identifier, JSXIdentifier, Node } from "../../ast/index.js";
import type { Definition, GlobalScope, Reference, Scope, ScopeManager, ScopeType, Variable } from "../types.js";

export const READ = 1;
export const WRITE = 2;

/** What a name stands for. In JavaScript nothing tells, as its rules expect. */
export const VALUE = 1;
export const TYPE = 2;
/** What the `A` of the type `A.B` must be. */
export const NAMESPACE = 4;
export const UNTYPED = 0;

function has(meaning: number, part: number): boolean | undefined {
  return meaning === UNTYPED ? undefined : (meaning & part) !== 0;
}

export class QuickReference implements Reference {
  readonly identifier: Identifier | JSXIdentifier;
  readonly from: QuickScope;
  resolved: Variable | null = null;
  writeExpr: Expression | null | undefined = undefined;
  init: boolean | undefined = undefined;
  readonly flag: number;
  readonly meaning: number;
  /** The scope at which the search for the name ended. */
  home: QuickScope | undefined = undefined;

  constructor(identifier: Identifier | JSXIdentifier, from: QuickScope, flag: number, meaning: number) {
    this.identifier = identifier;
    this.from = from;
    this.flag = flag;
    this.meaning = meaning;
  }

  get isTypeReference(): boolean | undefined {
    return has(this.meaning, TYPE | NAMESPACE);
  }

  get isValueReference(): boolean | undefined {
    return has(this.meaning, VALUE);
  }

  isRead(): boolean {
    return (this.flag & READ) !== 0;
  }

  isWrite(): boolean {
    return (this.flag & WRITE) !== 0;
  }

  isReadOnly(): boolean {
    return this.flag === READ;
  }

  isWriteOnly(): boolean {
    return this.flag === WRITE;
  }

  isReadWrite(): boolean {
    return this.flag === (READ | WRITE);
  }
}

export class QuickVariable implements Variable {
  readonly name: string;
  readonly scope: QuickScope;
  readonly identifiers: Identifier[] = [];
  readonly defs: Definition[] = [];
  readonly references: Reference[] = [];
  meaning: number;
  /** The first of the file's references that can mean it. */
  visibleFrom = 0;

  constructor(name: string, scope: QuickScope, meaning: number) {
    this.name = name;
    this.scope = scope;
    this.meaning = meaning;
  }

  get isTypeVariable(): boolean | undefined {
    return has(this.meaning, TYPE);
  }

  get isValueVariable(): boolean | undefined {
    return has(this.meaning, VALUE);
  }
}

const VARIABLE_SCOPES = new Set<ScopeType>([
  "class-field-initializer",
  "class-static-block",
  "function",
  "global",
  "module",
  "tsModule",
]);

export class QuickScope implements Scope {
  readonly type: ScopeType;
  readonly block: Node;
  readonly upper: QuickScope | null;
  readonly variableScope: QuickScope;
  readonly functionExpressionScope: boolean;
  readonly childScopes: QuickScope[] = [];
  readonly variables: QuickVariable[] = [];
  readonly references: QuickReference[] = [];
  isStrict: boolean;
  readonly depth: number;
  /** Missing until it has a variable, as most blocks never do. */
  names: Map<string, QuickVariable> | undefined = undefined;
  /** In a function whose body has begun, how many of the file's references come before that body. */
  bodyStart = 0;
  /** All of the file's references in order, and the stretch of them that lies in this scope. */
  readonly #all: readonly QuickReference[];
  readonly #first: number;
  #end = 0;
  #through: Reference[] | undefined;

  constructor(type: ScopeType, block: Node, upper: QuickScope | null, all: readonly QuickReference[]) {
    this.type = type;
    this.block = block;
    this.upper = upper;
    this.variableScope = upper === null || VARIABLE_SCOPES.has(type) ? this : upper.variableScope;
    this.functionExpressionScope = type === "function-expression-name";
    this.isStrict = upper?.isStrict ?? false;
    this.depth = upper === null ? 0 : upper.depth + 1;
    this.#all = all;
    this.#first = all.length;
  }

  close(): void {
    this.#end = this.#all.length;
  }

  get set(): Map<string, Variable> {
    return (this.names ??= new Map());
  }

  set set(names: Map<string, Variable>) {
    this.names = names as Map<string, QuickVariable>;
  }

  get through(): Reference[] {
    return (this.#through ??= this.#all
      .slice(this.#first, this.#end)
      .filter(({ home }) => home === undefined || home.depth < this.depth));
  }

  set through(references: Reference[]) {
    this.#through = references;
  }
}

export class QuickScopeManager implements ScopeManager {
  readonly scopes: QuickScope[] = [];
  /** The outermost scope that each node opens. */
  readonly byBlock = new Map<Node, QuickScope>();
  /** Each definition and its variable, in order. */
  readonly definitions: Definition[] = [];
  readonly defined: Variable[] = [];
  #declared: Map<Node, Set<Variable>> | undefined;

  get globalScope(): GlobalScope {
    return this.scopes[0] as Scope as GlobalScope;
  }

  acquire(node: Node, inner = false): Scope | null {
    let scope = this.byBlock.get(node);
    if (scope === undefined) return null;
    while (inner && scope.childScopes[0]?.block === node) scope = scope.childScopes[0];
    return scope;
  }

  getDeclaredVariables(node: Node): Variable[] {
    return [...((this.#declared ??= this.#indexDeclarations()).get(node) ?? [])];
  }

  /** Only third-party rules call this and the next two. */
  acquireAll(node: Node): Scope[] | null {
    return this.byBlock.has(node) ? this.scopes.filter(({ block }) => block === node) : null;
  }

  isModule(): boolean {
    return this.scopes[1]?.type === "module";
  }

  isGlobalReturn(): boolean {
    return this.scopes[1]?.type === "function" && this.scopes[1].block.type === "Program";
  }

  #indexDeclarations(): Map<Node, Set<Variable>> {
    const declared = new Map<Node, Set<Variable>>();
    this.definitions.forEach(({ node, parent }, index) => {
      for (const owner of parent ? [node, parent] : [node]) {
        declared.set(owner, (declared.get(owner) ?? new Set<Variable>()).add(this.defined[index]!));
      }
    });
    return declared;
  }
}
