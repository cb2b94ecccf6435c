import type { Fix } from "@polyglint/core";
import type { ArrayPattern, Node, VariableDeclarator } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { endsInOpenExpression } from "../../../helpers/fixes/semicolons.js";
import { isFunction, parametersStart } from "../../../helpers/functions/functions.js";
import { nextTokenStart } from "../../../helpers/text/scan.js";
import { isInStatementList, isLoop, isStringStatement, siblingStatement } from "../../../helpers/syntax/statements.js";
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
      return removeStatement(sourceCode, parent);
  }
  if (!isFunction(parent)) return undefined;
  if (parent.id === node) return removeStatement(sourceCode, parent);
  const isBare = parametersStart(sourceCode, parent) === node.range[0];
  return isBare ? { range: node.range, text: "()" } : cutListItem(sourceCode, node);
}

/** All but the last element leave a hole, so that the others keep their places. */
function removeElement(sourceCode: SourceCode, node: Node, pattern: ArrayPattern): Fix | undefined {
  if (pattern.elements.every((element) => !element || element === node)) return removeBinding(sourceCode, pattern);
  const isLast = sourceCode.text[nextTokenStart(sourceCode, node.range[1])] === "]";
  return isLast ? cutListItem(sourceCode, node) : cut(...node.range);
}

function removeDeclarator(sourceCode: SourceCode, node: VariableDeclarator): Fix | undefined {
  const declaration = node.parent;
  if (declaration.declarations.length === 1) return removeStatement(sourceCode, declaration);
  // Without a semicolon, the declarator before it could run on into the next line.
  const endsTheStatement = node.range[1] === declaration.range[1];
  return endsTheStatement && !isAtEndOfFile(sourceCode, node) ? undefined : cutListItem(sourceCode, node);
}

/** Takes a declaration out of its list. Where the grammar needs a statement, a plain `var` leaves an empty one. */
function removeStatement(sourceCode: SourceCode, node: Node): Fix | undefined {
  if (isInStatementList(node)) return canCloseGap(sourceCode, node) ? cut(...node.range) : undefined;
  const isPlainVar = node.type === "VariableDeclaration" && node.declarations[0]!.id.type === "Identifier";
  const isLoopHead = isLoop(node.parent) && node.parent.body !== node;
  return isPlainVar && !isLoopHead ? { range: node.range, text: ";" } : undefined;
}

/** Whether the statements on both sides keep their meaning when the one between them goes. */
function canCloseGap(sourceCode: SourceCode, statement: Node): boolean {
  const previous = siblingStatement(statement, -1);
  const couldBecomeDirective = isStringStatement(siblingStatement(statement, 1));
  return (
    !couldBecomeDirective && (!previous || isTerminated(sourceCode, previous) || isAtEndOfFile(sourceCode, statement))
  );
}

/** Whether a statement ends in a semicolon or a block of its own, and so does not rely on an implied semicolon. */
function isTerminated(sourceCode: SourceCode, statement: Node): boolean {
  const last = sourceCode.text[statement.range[1] - 1];
  return last === ";" || (last === "}" && !endsInOpenExpression(sourceCode, statement));
}

function isAtEndOfFile(sourceCode: SourceCode, node: Node): boolean {
  return nextTokenStart(sourceCode, node.range[1]) === sourceCode.text.length;
}
