import ts from "typescript";
import type { Difference } from "./compare-problems.js";
import type { Source } from "./inputs.js";

/**
 * Whether ESLint alone reports valid TypeScript, in one of the two ways that docs/differences-from-eslint.md names.
 * The compiler's tree decides, so that nothing of ours judges us.
 */
export function isFalseReport({ kind, problem: { rule, start } }: Difference, { name, text }: Source): boolean {
  if (kind !== "missing" || (rule !== "no-undef" && rule !== "no-redeclare")) return false;
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const node = nodeAt(file, file.getPositionOfLineAndCharacter(start[0] - 1, start[1] - 1));
  if (rule === "no-undef") return ts.findAncestor(node, ts.isPartOfTypeNode) !== undefined;
  return file.statements.some((statement) => isType(statement) && statement.name.text === node.getText());
}

function nodeAt(node: ts.Node, offset: number): ts.Node {
  return ts.forEachChild(node, (child) => (offset < child.end ? nodeAt(child, offset) : undefined)) ?? node;
}

function isType(node: ts.Node): node is ts.InterfaceDeclaration | ts.TypeAliasDeclaration {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}
