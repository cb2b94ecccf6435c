/** The declarations that make up one function or method: its overload signatures and its implementation. */
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isFunction } from "../functions/functions.js";
import { memberName } from "./members.js";

const DECLARATIONS = [
  "FunctionDeclaration",
  "TSDeclareFunction",
  "MethodDefinition",
  "TSAbstractMethodDefinition",
  "TSMethodSignature",
  "TSCallSignatureDeclaration",
  "TSConstructSignatureDeclaration",
] as const;

type Declaration = AST.NodeOfType<(typeof DECLARATIONS)[number]>;

export interface Overload {
  /** For a message. */
  name: string;
  /** The member or the statement, with its `export`. */
  item: AST.Node;
  /** The node that has the parameters. */
  signature: AST.Node & AST.Signature;
  /** A getter and a setter share a name too. */
  isAccessor: boolean;
}

/** The lists of two or more declarations that share a name and a block, class or type, each in source order. */
export function overloadSets(sourceCode: SourceCode): readonly Overload[][] {
  return sourceCode.memo(groupOverloads);
}

/** Whether a function has a body, and signatures before it. Callers see only those signatures. */
export function implementsOverloads(sourceCode: SourceCode, node: AST.Node): boolean {
  return sourceCode.memo(implementations).has(node);
}

function implementations(sourceCode: SourceCode): Set<AST.Node> {
  const sets = overloadSets(sourceCode).map((set) => set.map(({ signature }): AST.Node => signature));
  return new Set(sets.flatMap((set) => (set.every(isFunction) ? [] : set.filter(isFunction))));
}

function groupOverloads(sourceCode: SourceCode): Overload[][] {
  const declarations = DECLARATIONS.flatMap((type): readonly Declaration[] => sourceCode.getNodesOfType(type));
  const containers = new Map<AST.Node, Map<string, Overload[]>>();
  for (const node of declarations.sort((a, b) => a.range[0] - b.range[0])) {
    const item = node.parent.type.startsWith("Export") ? node.parent : node;
    const sets = containers.get(item.parent!) ?? new Map<string, Overload[]>();
    const name = nameOf(sourceCode, node);
    const identity = `${namespaceOf(node)} ${name}`;
    const set = sets.get(identity) ?? [];
    const isAccessor = "kind" in node && (node.kind === "get" || node.kind === "set");
    set.push({ name, item, signature: "params" in node ? node : node.value, isAccessor });
    containers.set(item.parent!, sets.set(identity, set));
  }
  return [...containers.values()].flatMap((sets) => [...sets.values()].filter((set) => set.length > 1));
}

function nameOf(sourceCode: SourceCode, node: Declaration): string {
  if ("key" in node) return memberName(sourceCode, node);
  if ("id" in node) return node.id?.name ?? "default";
  return node.type === "TSCallSignatureDeclaration" ? "()" : "new ()";
}

/** Members that differ in this are unrelated, whatever their names: `#a` and `"#a"`, or `static a` and `a`. */
function namespaceOf(node: Declaration): string {
  return "key" in node ? `${node.static === true} ${node.key.type === "PrivateIdentifier"}` : "";
}
