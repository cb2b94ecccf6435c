import { is, SyntaxKind, type TypeSymbol } from "../../types/typescript.js";

const CLASS_MEMBERS = new Set([
  SyntaxKind.GetAccessor,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.Parameter,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.SetAccessor,
]);

/** Whether a property is a member of a class that is declared with this keyword. */
export function hasModifier({ declarations: [handle] }: TypeSymbol, keyword: SyntaxKind): boolean {
  const node = handle && CLASS_MEMBERS.has(handle.kind) ? handle.resolve() : undefined;
  return node?.forEachChild((child) => is.isModifier(child) && child.kind === keyword) ?? false;
}
