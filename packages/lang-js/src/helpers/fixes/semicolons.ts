import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { expressionStatementStartedBy, siblingStatement } from "../syntax/statements.js";

/** Whether code that opens like this would carry on an expression that ends the line before. */
export function continuesExpression(code: string): boolean {
  return /^(?:[([`/]|\+(?!\+)|-(?!-))/.test(code);
}

/** Whether a fix that puts `(`, `[` or a backquote at the start of a node must put a `;` before it. */
export function needsPrecedingSemicolon(sourceCode: SourceCode, node: Node): boolean {
  const statement = expressionStatementStartedBy(node);
  const previous = statement && siblingStatement(statement, -1);
  return previous !== undefined && endsInOpenExpression(sourceCode, previous);
}

/** Whether a statement ends, without a `;`, in an expression that the next line could carry on. */
export function endsInOpenExpression(sourceCode: SourceCode, statement: Node): boolean {
  const end = statement.range[1];
  if (sourceCode.text[end - 1] === ";") return false;
  let isExpression = false;
  for (let node: Node | undefined = statement; node; node = lastChild(sourceCode, node)) {
    if (isClosed(node)) return false;
    if (node.type === "FunctionExpression" || node.type === "ClassExpression") return true;
    isExpression ||= takesExpression(node);
  }
  return isExpression;
}

function lastChild(sourceCode: SourceCode, node: Node): Node | undefined {
  return sourceCode.getChildren(node).findLast((child) => child.range[1] === node.range[1]);
}

function takesExpression(node: Node): boolean {
  switch (node.type) {
    case "ExpressionStatement":
    case "ThrowStatement":
    case "ExportDefaultDeclaration":
    case "TSExportAssignment":
      return true;
    case "ReturnStatement":
      return node.argument != null;
    case "VariableDeclarator":
      return node.init != null;
    case "PropertyDefinition":
    case "AccessorProperty":
      return node.value != null;
    default:
      return false;
  }
}

/** Whether no call or index can follow the node's last token. */
function isClosed(node: Node): boolean {
  switch (node.type) {
    case "BlockStatement":
    case "ClassDeclaration":
    case "TSDeclareFunction":
    case "TSInterfaceDeclaration":
    case "TSModuleDeclaration":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return true;
    case "UpdateExpression":
      return !node.prefix;
    case "YieldExpression":
      return !node.argument;
    default:
      return false;
  }
}
