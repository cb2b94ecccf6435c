/** What it takes to write an interface as a type alias. */
import type { Node, TSInterfaceDeclaration, TSTypeAliasDeclaration } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isStringLiteral } from "../../helpers/syntax/literals.js";
import { mergedWith } from "../typescript/merging.js";

/** Whether an interface adds to another declaration, or is likely to: it augments a module or the global scope. */
export function mayMerge(sourceCode: SourceCode, node: TSInterfaceDeclaration): boolean {
  const augments = (outer: Node): boolean =>
    outer.type === "TSModuleDeclaration" && (outer.kind === "global" || isStringLiteral(outer.id));
  const isOpen = ({ type }: Node): boolean => type === "ClassDeclaration" || type === "TSInterfaceDeclaration";
  return sourceCode.getAncestors(node).some(augments) || mergedWith(sourceCode, node).some(isOpen);
}

/** An alias neither merges nor follows `export default`. */
export function canBeAlias(sourceCode: SourceCode, node: TSInterfaceDeclaration): boolean {
  return node.parent.type !== "ExportDefaultDeclaration" && !mayMerge(sourceCode, node);
}

/** The nodes whose text `aliasHead` keeps. */
export function headPartsOf({ id, typeParameters }: TSInterfaceDeclaration | TSTypeAliasDeclaration): Node[] {
  return typeParameters ? [id, typeParameters] : [id];
}

/** `type Name<T> =` */
export function aliasHead(sourceCode: SourceCode, node: TSInterfaceDeclaration): string {
  const name = headPartsOf(node).map((part) => sourceCode.getText(part));
  return `${node.declare ? "declare " : ""}type ${name.join("")} =`;
}
