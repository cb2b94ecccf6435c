/**
 * Flow's types are not analysed. What they declare is known by name, so that it is not undefined, and a name in a
 * type counts as a use of the variable that it means, so that an imported type is not unused.
 */
import type { Identifier, Node } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { findVariable } from "../helpers/scopes/variables.js";
import { createVariable } from "./create-variable.js";
import { Reference } from "./eslint-scope.js";
import type { Referencer } from "./eslint-scope.js";
import { scopeAround } from "./scope-around.js";
import type { ScopeManager, Variable } from "./types.js";

type Visitor = InstanceType<typeof Referencer>;
type TypeName = Identifier | { type: "QualifiedTypeIdentifier"; qualification: TypeName };

const DECLARATIONS = [
  "DeclareClass",
  "DeclareEnum",
  "DeclareFunction",
  "DeclareInterface",
  "DeclareOpaqueType",
  "DeclareTypeAlias",
  "DeclareVariable",
  "EnumDeclaration",
  "InterfaceDeclaration",
  "OpaqueType",
  "TypeAlias",
];

const WITHOUT_VALUES = [
  "DeclareExportAllDeclaration",
  "DeclareModule",
  "DeclareModuleExports",
  "TypeAnnotation",
  "TypeParameterDeclaration",
  "TypeParameterInstantiation",
];

/** The nodes whose `id` names a type, or a value after `typeof`. */
const TYPE_USES = ["GenericTypeAnnotation", "InterfaceExtends", "ClassImplements"];

function declare(this: Visitor, { id: { name } }: { id: Identifier }): void {
  const scope = this.currentScope();
  if (scope.set.has(name)) return;
  const variable = { ...createVariable(name, scope), eslintUsed: true };
  scope.set.set(name, variable);
  scope.variables.push(variable);
}

function declareExport(this: Visitor, { declaration }: { declaration?: Node | null }): void {
  if (declaration && DECLARATIONS.includes(declaration.type)) this.visit(declaration);
}

/** Methods for a `Referencer`. */
export const flowVisitors: object = Object.fromEntries([
  ...DECLARATIONS.map((type) => [type, declare]),
  ...WITHOUT_VALUES.map((type) => [type, (): void => {}]),
  ["DeclareExportDeclaration", declareExport],
]);

export function addFlowReferences(sourceCode: SourceCode, scopeManager: ScopeManager): void {
  const used = new Set<Variable>();
  const uses: object[] = TYPE_USES.flatMap((type) => sourceCode.getNodesOfType(type));
  for (const use of uses as { id: TypeName }[]) {
    let name = use.id;
    while (name.type !== "Identifier") name = name.qualification;
    const from = scopeAround(name, scopeManager);
    const variable = findVariable(from, name.name);
    if (!variable) continue;

    const reference = new Reference(name, from, Reference.READ);
    Object.assign(reference, { resolved: variable, isTypeReference: true, isValueReference: false });
    from.references.push(reference);
    variable.references.push(reference);
    used.add(variable);
  }
  for (const { references } of used) references.sort((a, b) => a.identifier.range[0] - b.identifier.range[0]);
}
