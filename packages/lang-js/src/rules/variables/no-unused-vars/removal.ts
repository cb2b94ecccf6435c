import type { Fix } from "@polyglint/core";
import type { ArrayPattern, Node, VariableDeclarator } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { isFunction, parametersStart } from "../../../helpers/functions/functions.js";
import { nextTokenStart, previousTokenEnd } from "../../../helpers/text/scan.js";
import { isInStatementList, isLoop, siblingStatement } from "../../../helpers/syntax/statements.js";
import type { Definition, Variable } from "../../../scope/types.js";
import { cut, cutListItem, cutStatement } from "./edits.js";
import { removeImport, removeTypeScriptImport } from "./import-removal.js";

/** The edit that removes an unused variable, if a safe one exists. `unused` has the definitions reported so far. */
export function removalOf(
  sourceCode: SourceCode,
  variable: Variable,
  { type, node, name }: Definition,
  unused: ReadonlySet<object>,
): Fix | undefined {
  if (variable.references.some((reference) => reference.isWrite() && reference.identifier !== name)) return undefined;
  const isTypeScript = variable.isTypeVariable !== undefined;
  if (type === "ImportBinding" && node.type !== "TSImportEqualsDeclaration") {
    return isTypeScript ? removeTypeScriptImport(sourceCode, node, unused) : removeImport(sourceCode, node);
  }
  if (!isTypeScript) return removeBinding(sourceCode, name);
  // A value may still be needed for its type, its decorators or an overload.
  const isErased = type === "ImportBinding" || (type === "Type" && node.type !== "TSTypeParameter");
  return isErased && variable.defs.length === 1 ? cutStatement(sourceCode, node, true) : undefined;
}

/** Removes a name or a part of a pattern, and whatever would be empty without it. */
function removeBinding(sourceCode: SourceCode, node: Node): Fix | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case "Property":
    case "RestElement":
      return removeBinding(sourceCode, parent);
    case "AssignmentPattern":
      return node.type === "Identifier" ? removeBinding(sourceCode, parent) : undefined;
    case "ObjectPattern":
      return parent.properties.length === 1 ? removeBinding(sourceCode, parent) : cutListItem(sourceCode, node);
    case "ArrayPattern":
      return removeElement(sourceCode, node, parent);
    case "VariableDeclarator":
      return removeDeclarator(sourceCode, parent);
    case "ClassDeclaration":
      return removeDeclaration(sourceCode, parent);
  }
  if (!isFunction(parent)) return undefined;
  if (parent.id === node) return removeDeclaration(sourceCode, parent);
  const isBare = parametersStart(sourceCode, parent) === node.range[0];
  return isBare ? { range: node.range, text: "()" } : cutListItem(sourceCode, node);
}

/** All but the last element leave a hole, so that the others keep their places. */
function removeElement(sourceCode: SourceCode, node: Node, pattern: ArrayPattern): Fix | undefined {
  if (pattern.elements.every((element) => !element || element === node)) return removeBinding(sourceCode, pattern);
  const isLast = characterAfter(sourceCode, node) === "]";
  return isLast ? cutListItem(sourceCode, node) : cut(...node.range);
}

function removeDeclarator(sourceCode: SourceCode, node: VariableDeclarator): Fix | undefined {
  const declaration = node.parent;
  if (declaration.declarations.length === 1) {
    const isRemovable = node.id.type === "Identifier" || isInStatementList(declaration);
    return isRemovable ? removeDeclaration(sourceCode, declaration) : undefined;
  }
  // Without a semicolon, the declarator before it could run on into the next line.
  const isOpen = node.range[1] === declaration.range[1] && characterAfter(sourceCode, node) !== undefined;
  return isOpen ? undefined : cutListItem(sourceCode, node);
}

function removeDeclaration(sourceCode: SourceCode, node: Node): Fix | undefined {
  if (isLoop(node.parent) && node.parent.body !== node) return undefined;
  if (!isInStatementList(node)) return isFunction(node) ? undefined : { range: node.range, text: ";" };
  const next = characterAfter(sourceCode, node);
  // A string could become a directive.
  if (next === '"' || next === "'") return undefined;
  return next === undefined || followsFinishedCode(sourceCode, node) ? cut(...node.range) : undefined;
}

function characterAfter(sourceCode: SourceCode, node: Node): string | undefined {
  return sourceCode.text[nextTokenStart(sourceCode, node.range[1])];
}

/** Whether what stands before a statement ends where it does whatever comes next. */
function followsFinishedCode(sourceCode: SourceCode, statement: Node): boolean {
  const offset = previousTokenEnd(sourceCode, statement.range[0]) - 1;
  const last = sourceCode.text[offset];
  if (last !== "}") return last === undefined || last === ";" || last === "{";
  let node: Node | null | undefined = siblingStatement(statement, -1);
  for (; node; node = sourceCode.getChildren(node).find((child) => child.range[1] === offset + 1)) {
    if (node.type.endsWith("Expression") || node.type.startsWith("JSX")) return false;
  }
  return true;
}
