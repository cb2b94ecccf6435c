/** What does a name do where it stands, and did the author choose it? Each naming rule picks the uses that it judges. */
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { definitionAt, variableOf } from "../../helpers/scopes/variables.js";
import { moduleExportName } from "../../helpers/syntax/names.js";
import { isWriting, roleOf } from "../../helpers/syntax/roles.js";
import { isLoop } from "../../helpers/syntax/statements.js";
import { isTypeScriptOnly } from "../../helpers/typescript/definitions.js";

export type Name = AST.Identifier | AST.PrivateIdentifier | AST.JSXIdentifier;

/** In each example, `x` has the use. */
export type NameUse =
  /** `let x`, `function x(x) {}`, `class x {}`, `import x from "a"` */
  | "variable"
  /** `type x = a`, `enum x { x }`, `type a = (x) => void` */
  | "type"
  /** `{ x: a }`, `a.x = b` */
  | "property"
  | "method"
  | "field"
  /** `interface a { x: b }`, and every other member that JavaScript's classes and objects do not have. */
  | "typeMember"
  | "label"
  /** `export { a as x }` */
  | "export"
  /** `x + 1`: the name was chosen where the variable is declared. */
  | "reference"
  /** `a.x`, `let { x: a } = b`, `import { x as a } from "b"`, `new.target`: other code or the language chose it. */
  | "foreign";

/** The nodes that give a name to something other than a variable. */
const NAME_GIVERS: Partial<Record<AST.NodeType, NameUse>> = {
  MethodDefinition: "method",
  PropertyDefinition: "field",
  AccessorProperty: "typeMember",
  TSAbstractAccessorProperty: "typeMember",
  TSAbstractMethodDefinition: "typeMember",
  TSAbstractPropertyDefinition: "typeMember",
  TSMethodSignature: "typeMember",
  TSNamedTupleMember: "typeMember",
  TSPropertySignature: "typeMember",
  LabeledStatement: "label",
  BreakStatement: "label",
  ContinueStatement: "label",
};

const TYPE_USES = new Set(["TSTypeReference", "TSClassImplements", "TSInterfaceHeritage"]);

export function useOf(sourceCode: SourceCode, name: Name): NameUse {
  const { parent } = name;
  if (parent.type === "Property" && parent.key.range[0] === name.range[0] && isImportOption(parent)) return "foreign";
  if (name.type !== "PrivateIdentifier" && roleOf(name) !== "name") {
    const definition = definitionAt(sourceCode, name);
    if (!definition) return "reference";
    return isTypeScriptOnly(definition) ? "type" : "variable";
  }
  if (parent.type === "Property" ? parent.parent.type === "ObjectExpression" : isAssignedMember(parent))
    return "property";
  return "exported" in parent && parent.exported === name ? "export" : (NAME_GIVERS[parent.type] ?? "foreign");
}

/** Whether a node is `a.b` and may create the property. `++` and the head of a loop change one that is there. */
export function isAssignedMember(node: AST.Node): boolean {
  if (node.type !== "MemberExpression" || node.computed) return false;
  return isWriting(roleOf(node)) && node.parent.type !== "UpdateExpression" && !isLoop(node.parent);
}

/** The host dictates the keys in the second argument of `import()`, at any depth. */
function isImportOption({ computed, parent: object }: AST.Property): boolean {
  const { parent } = object;
  if (computed) return false;
  return parent.type === "Property"
    ? isImportOption(parent)
    : parent.type === "ImportExpression" && parent.options === object;
}

/** The key or the export whose name a variable just repeats, as in `{ a }`, `{ a: a = 1 }` and `import { a }`. */
export function repeatedBy(name: Name): { kind: "key" | "import"; node: AST.Node } | undefined {
  const { parent } = name;
  if (parent.type === "ImportSpecifier")
    return moduleExportName(parent.imported) === name.name ? { kind: "import", node: parent.imported } : undefined;
  const property = parent.type === "AssignmentPattern" && parent.left === name ? parent.parent : parent;
  if (property.type !== "Property" || property.computed || property.key.type !== "Identifier") return undefined;
  return property.key.name === name.name ? { kind: "key", node: property.key } : undefined;
}

/** Whether a reference means a predefined global, or a type that the file does not declare, such as `Record`. */
export function isPredefined(sourceCode: SourceCode, name: Name): boolean {
  const variable = name.type === "Identifier" ? variableOf(sourceCode, name) : undefined;
  return variable ? variable.scope.type === "global" && variable.defs.length === 0 : TYPE_USES.has(name.parent.type);
}

/** Whether a reference is a callee or an argument. The rules leave those alone, as they often name other people's code. */
export function isPartOfCall({ parent }: Name): boolean {
  return parent.type === "CallExpression" || parent.type === "NewExpression";
}

/** Whether a reference is `x` in `[a = x] = b` or `(a = x) => {}`. */
export function isDefaultValue(name: Name): boolean {
  return name.parent.type === "AssignmentPattern" && name.parent.right === name;
}

/** A name as it is written, with the `#` of a private one. */
export function spellingOf(name: Name): string {
  return name.type === "PrivateIdentifier" ? `#${name.name}` : name.name;
}

/** Listeners for every name. `{ a }` and `import { a }` have two nodes in one place, which is reported once. */
export function nameListeners(
  isWrong: (name: Name) => boolean,
  report: (name: Name) => void,
): Record<"Identifier" | "PrivateIdentifier", (name: Name) => void> {
  let lastReported = -1;
  function check(name: Name): void {
    if (!isWrong(name) || name.range[0] === lastReported) return;
    lastReported = name.range[0];
    report(name);
  }
  return { Identifier: check, PrivateIdentifier: check };
}
