/** The least that core needs of a scope analysis. The names are those of eslint-scope. */
export interface ScopeManager<S extends Scope = Scope, V extends Variable = Variable> {
  /** The outermost scope comes first. */
  scopes: S[];
  /** The scope that a node opens. Where it opens several, `inner` picks the innermost. */
  acquire(node: object, inner?: boolean): S | null | undefined;
  getDeclaredVariables(node: object): readonly V[];
}

export interface Scope {
  /** The node that opens the scope. */
  block: object;
  upper: Scope | null;
  childScopes: readonly Scope[];
  set: ReadonlyMap<string, Variable>;
}

export interface Variable {
  name: string;
  /** Set by `sourceCode.markVariableAsUsed`. */
  eslintUsed?: boolean;
}
