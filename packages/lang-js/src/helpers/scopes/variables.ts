import type { Identifier, Node } from "../../ast/index.js";
import type { Definition, Reference, Scope, Variable } from "../../scope/types.js";
import type { SourceCode } from "../../define-rule.js";

const referencesByScope = (): Map<Scope, Map<Node, Reference>> => new Map();

/** The variable that a name means in a scope. */
export function findVariable(scope: Scope, name: string): Variable | undefined {
  for (let current: Scope | null = scope; current; current = current.upper) {
    const variable = current.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}

/** The reference that an identifier makes. A key, a label or a declaration without a value makes none. */
export function referenceOf(sourceCode: SourceCode, identifier: Node): Reference | undefined {
  const referenceIndexes = sourceCode.memo(referencesByScope);
  for (let scope: Scope | null = sourceCode.getScope(identifier); scope; scope = scope.upper) {
    let index = referenceIndexes.get(scope);
    if (!index) {
      index = new Map();
      for (const reference of scope.references) index.set(reference.identifier, reference);
      referenceIndexes.set(scope, index);
    }
    const reference = index.get(identifier);
    if (reference) return reference;
  }
  return undefined;
}

/** The variable that an identifier refers to. */
export function variableOf(sourceCode: SourceCode, identifier: Identifier): Variable | undefined {
  const reference = referenceOf(sourceCode, identifier);
  // Beside `with` and a sloppy `eval` the analysis leaves references open.
  return reference && (reference.resolved ?? findVariable(reference.from, identifier.name));
}

/** Whether the file's own code declares what a name means at a node. */
export function isDeclared(sourceCode: SourceCode, name: string, at: Node): boolean {
  return Boolean(findVariable(sourceCode.getScope(at), name)?.defs.length);
}

/** The variable that an identifier declares. A class's name gives the one that the code around the class sees. */
export function variableDeclaredBy(sourceCode: SourceCode, identifier: Node): Variable | undefined {
  return sourceCode.memo(variablesByDeclaredName).get(identifier);
}

/** The declaration whose name an identifier is. */
export function definitionAt(sourceCode: SourceCode, identifier: Node): Definition | undefined {
  return variableDeclaredBy(sourceCode, identifier)?.defs.find(({ name }) => name === identifier);
}

function variablesByDeclaredName({ scopeManager }: SourceCode): Map<Node, Variable> {
  const variables = scopeManager.scopes.flatMap((scope) => scope.variables).reverse();
  return new Map(variables.flatMap((variable) => variable.identifiers.map((name) => [name, variable] as const)));
}

/** The references that assign to a variable, apart from its initializers. Each identifier comes once. */
export function reassignmentsOf(variable: Variable): Reference[] {
  return variable.references.filter((reference) => reference.isWrite() && !reference.init && !writesDefault(reference));
}

/** The default in `[a = 0] = b` has a reference of its own, though it is part of the assignment from `b`. */
function writesDefault({ writeExpr }: Reference): boolean {
  return writeExpr?.parent.type === "AssignmentPattern";
}

/** The expression that a variable always holds: `value` in `const a = value`, or in a `let` or `var` that stays so. */
export function constantInitializerOf(variable: Variable): Node | undefined {
  const declarator = variable.defs.length === 1 ? variable.defs[0]?.node : undefined;
  if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") return undefined;
  const isConstant =
    declarator.parent.kind === "const" || (!variable.isAssignedElsewhere && reassignmentsOf(variable).length === 0);
  return isConstant ? (declarator.init ?? undefined) : undefined;
}

/** Whether a reference stands in a type, `typeof a` and `a is T` included, and so is gone at run time. */
export function isReferenceInType(reference: Reference): boolean {
  let parent: Node = reference.identifier.parent;
  while (parent.type === "TSQualifiedName") parent = parent.parent;
  return parent.type === "TSTypeQuery" || parent.type === "TSTypePredicate" || reference.isValueReference === false;
}
