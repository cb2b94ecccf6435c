/** A name in one of Flow's types is a use of the variable that it means. One that means none is no reference. */
import type { Identifier } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { findVariable } from "../helpers/scopes/variables.js";
import { Reference } from "./eslint-scope.js";
import { scopeAround } from "./scope-around.js";
import type { ScopeManager, Variable } from "./types.js";

type TypeName = Identifier | { type: "QualifiedTypeIdentifier"; qualification: TypeName };

/** What is read here of any node. */
interface AnyNode {
  type: string;
  parent: AnyNode | null;
  id: TypeName;
  source?: object | null;
  specifiers?: { local?: Identifier }[];
  typeParameters?: { params?: { name?: unknown }[] } | null;
  typeParameter?: { name: string };
  keyTparam?: { name: string };
  sourceType?: unknown;
  extendsType?: AnyNode;
  trueType?: AnyNode;
}

/** The nodes whose `id` names a type, or a value after `typeof`. */
const TYPE_USES = ["GenericTypeAnnotation", "InterfaceExtends", "ClassImplements"];

export function addFlowReferences(sourceCode: SourceCode, scopeManager: ScopeManager): void {
  const nodesOfType = (type: string): readonly AnyNode[] => sourceCode.getNodesOfType(type) as object[] as AnyNode[];
  const inferred = inferredNames(nodesOfType("InferTypeAnnotation"));
  const used = new Set<Variable>();

  const addUse = (name: Identifier, isShadowed: () => boolean): void => {
    const from = scopeAround(name, scopeManager);
    const variable = findVariable(from, name.name);
    if (!variable || isShadowed()) return;
    const reference = new Reference(name, from, Reference.READ);
    Object.assign(reference, { resolved: variable, isTypeReference: true, isValueReference: false });
    from.references.push(reference);
    variable.references.push(reference);
    used.add(variable);
  };

  for (const use of TYPE_USES.flatMap(nodesOfType)) {
    const name = rootOf(use.id);
    addUse(name, () => meansTypeParameter(name.name, use, inferred));
  }
  for (const { source, specifiers = [] } of nodesOfType("DeclareExportDeclaration")) {
    for (const { local } of source ? [] : specifiers) if (local) addUse(local, () => false);
  }

  for (const variable of used) {
    variable.references.sort((a, b) => a.identifier.range[0] - b.identifier.range[0]);
    // In Flow, a class or a required module is often there for its type alone.
    if (variable.defs[0]?.type !== "ImportBinding") variable.eslintUsed = true;
  }
}

function rootOf(dottedName: TypeName): Identifier {
  let name = dottedName;
  while (name.type !== "Identifier") name = name.qualification;
  return name;
}

/** For the true branch of each conditional type, the names that `infer` declares for it. */
function inferredNames(inferences: readonly AnyNode[]): Map<AnyNode, string[]> {
  const names = new Map<AnyNode, string[]>();
  for (const inference of inferences) {
    let node = inference;
    while (node.parent && node.parent.extendsType !== node) node = node.parent;
    const branch = node.parent?.trueType;
    if (branch) names.set(branch, [...(names.get(branch) ?? []), inference.typeParameter!.name]);
  }
  return names;
}

/** Whether `<T>`, `infer T` or `[T in U]` declares the name around a use. */
function meansTypeParameter(name: string, use: AnyNode, inferred: Map<AnyNode, string[]>): boolean {
  for (let node = use; node.parent; node = node.parent) {
    const { typeParameters, keyTparam, sourceType } = node.parent;
    if (inferred.get(node)?.includes(name) || (keyTparam?.name === name && node !== sourceType)) return true;
    if (typeParameters?.params?.some((parameter) => parameter.name === name)) return true;
  }
  return false;
}
