import type { Scope, ScopeManager, Variable } from "@polyglint/core";
import { isExecutableDefinitionNode, Kind } from "graphql";
import type { ArgumentNode, ASTNode, DocumentNode, ExecutableDefinitionNode, FragmentDefinitionNode } from "graphql";
import type { FragmentSpreadNode, VariableDefinitionNode, VariableNode } from "graphql";
import { derive, type GraphQLDocument } from "../syntax/document.js";
import { findNamed, hasHole } from "../syntax/nodes.js";
import { walk } from "../syntax/walk.js";

/** A fragment, in the document's scope. */
export interface FragmentVariable extends Variable {
  defs: FragmentDefinitionNode[];
  /** The spreads in this document. */
  references: FragmentSpreadNode[];
}

/** A `$variable`, named without its `$`. Relay's `@argumentDefinitions` and Houdini's `@arguments` declare some. */
export interface OperationVariable extends Variable {
  defs: (VariableDefinitionNode | ArgumentNode)[];
  /** The uses in the definition itself. Those in its fragments are in the `through` of their scopes. */
  references: VariableNode[];
}

export interface DocumentScope extends Scope {
  type: "document";
  block: DocumentNode;
  childScopes: DefinitionScope[];
  set: Map<string, FragmentVariable>;
}

export interface DefinitionScope extends Scope {
  type: "operation" | "fragment";
  block: ExecutableDefinitionNode;
  set: Map<string, OperationVariable>;
  /** The variables that it uses and does not declare. */
  through: VariableNode[];
  spreads: FragmentSpreadNode[];
  /** Whether an interpolation may stand for a spread. */
  hasUnknownSpread: boolean;
}

export type GraphQLScope = DocumentScope | DefinitionScope;
export type GraphQLVariable = FragmentVariable | OperationVariable;

/** A document's scope holds its fragments. Each operation and fragment has a scope for its variables. */
export class GraphQLScopeManager implements ScopeManager<GraphQLScope, GraphQLVariable> {
  readonly documentScope: DocumentScope;
  readonly definitionScopes: DefinitionScope[] = [];
  readonly scopes: GraphQLScope[];
  readonly #byBlock = new Map<object, GraphQLScope>();
  readonly #byDefinition = new Map<object, GraphQLVariable>();

  constructor(ast: DocumentNode) {
    const set = new Map<string, FragmentVariable>();
    this.documentScope = { type: "document", block: ast, upper: null, childScopes: this.definitionScopes, set };
    for (const node of ast.definitions.filter(isExecutableDefinitionNode)) {
      if (node.kind === Kind.FRAGMENT_DEFINITION) this.#declare(set, node.name.value).defs.push(node);
      this.definitionScopes.push(this.#analyze(node));
    }
    for (const spread of this.definitionScopes.flatMap((scope) => scope.spreads)) {
      set.get(spread.name.value)?.references.push(spread);
    }

    this.scopes = [this.documentScope, ...this.definitionScopes];
    for (const scope of this.scopes) {
      this.#byBlock.set(scope.block, scope);
      for (const variable of scope.set.values()) for (const def of variable.defs) this.#byDefinition.set(def, variable);
    }
  }

  acquire(node: ExecutableDefinitionNode): DefinitionScope;
  acquire(node: object): GraphQLScope | undefined;
  acquire(node: object): GraphQLScope | undefined {
    return this.#byBlock.get(node);
  }

  /** An operation declares its variables, a fragment itself. */
  getDeclaredVariables(node: object): GraphQLVariable[] {
    const variable = this.#byDefinition.get(node);
    return variable ? [variable] : [...(this.#byBlock.get(node)?.set.values() ?? [])];
  }

  #declare<V extends GraphQLVariable>(set: Map<string, V>, name: string): V {
    if (!set.has(name)) set.set(name, { name, defs: [], references: [] } as GraphQLVariable as V);
    return set.get(name)!;
  }

  #analyze(block: ExecutableDefinitionNode): DefinitionScope {
    const scope: DefinitionScope = {
      type: block.kind === Kind.OPERATION_DEFINITION ? "operation" : "fragment",
      block,
      upper: this.documentScope,
      childScopes: [],
      set: new Map(),
      through: [],
      spreads: [],
      hasUnknownSpread: false,
    };
    for (const node of block.variableDefinitions ?? [])
      this.#declare(scope.set, node.variable.name.value).defs.push(node);
    const declaration = findNamed(block.directives, "argumentDefinitions") ?? findNamed(block.directives, "arguments");
    for (const node of declaration?.arguments ?? []) {
      this.#declare(scope.set, node.name.value).defs.push(node);
    }
    const mayHaveHoles = hasHole(block);
    const record = (node: ASTNode): void => {
      if (node.kind === Kind.VARIABLE) (scope.set.get(node.name.value)?.references ?? scope.through).push(node);
      if (node.kind === Kind.FRAGMENT_SPREAD) scope.spreads.push(node);
      if (mayHaveHoles && (node.kind === Kind.FIELD || node.kind === Kind.FRAGMENT_SPREAD))
        scope.hasUnknownSpread ||= hasHole(node.name);
    };
    for (const node of [...(block.directives ?? []), block.selectionSet]) walk(node, record);
    return scope;
  }
}

const analyze = ({ ast }: GraphQLDocument): GraphQLScopeManager => new GraphQLScopeManager(ast);

/** Each document is analyzed once, however many files use its fragments. */
export function scopesOf(ast: DocumentNode): GraphQLScopeManager {
  return derive(ast, analyze);
}
