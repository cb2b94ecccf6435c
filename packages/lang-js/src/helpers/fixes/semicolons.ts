import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { nodesAtEndOf } from "../syntax/edges.js";
import { expressionStatementStartedBy, siblingStatement } from "../syntax/statements.js";
import { nextTokenStart } from "../text/scan.js";

/** All that a piece of code has before its first token: comments and white space. */
export function leadingCommentsOf(code: string): string {
  return /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/.exec(code)![0];
}

/**
 * Whether code that opens like this would carry on an expression that ends the line before. No statement opens with
 * `</`, so that is the end tag of a component's script.
 */
export function continuesExpression(code: string): boolean {
  return /^(?:[([`/*]|<(?!\/)|\+(?!\+)|-(?!-))/.test(code.slice(leadingCommentsOf(code).length));
}

/** Whether a fix that puts `(`, `[`, a backquote or this operator at the start of a node must put a `;` before it. */
export function needsPrecedingSemicolon(sourceCode: SourceCode, node: Node, code = "("): boolean {
  const statement = expressionStatementStartedBy(node);
  const previous = statement && siblingStatement(statement, -1);
  return previous !== undefined && endsInOpenExpression(sourceCode, previous, code);
}

/**
 * The `;` that a fix must put after a node whose last token it changes, or "". No `(` can follow `a++`, so a line that
 * opens with one starts a new statement there, but not after what the fix writes.
 */
export function semicolonAfter(sourceCode: SourceCode, node: Node): string {
  const end = node.range[1];
  const next = nextTokenStart(sourceCode, end);
  if (!continuesExpression(sourceCode.text.slice(next, next + 2))) return "";
  const endsStatement = sourceCode.getAncestors(node).some((outer) => outer.range[1] === end && takesExpression(outer));
  return endsStatement ? ";" : "";
}

/** Code for the start of a node, after a `;` if the statement before would take it in. */
export function afterSemicolon(sourceCode: SourceCode, node: Node, code: string): string {
  return continuesExpression(code) && needsPrecedingSemicolon(sourceCode, node, code) ? `;${code}` : code;
}

/** Whether a statement ends, without a `;`, in an expression that this code on the next line would carry on. */
export function endsInOpenExpression(sourceCode: SourceCode, statement: Node, code = "("): boolean {
  const end = statement.range[1];
  if (sourceCode.text[end - 1] === ";") return false;
  let isExpression = false;
  for (const node of nodesAtEndOf(sourceCode, statement)) {
    if (isClosed(node) || (takesOnlyOperators(node) && /^[([`]/.test(code))) return false;
    if (node.type === "FunctionExpression" || node.type === "ClassExpression") return true;
    isExpression ||= takesExpression(node);
  }
  return isExpression;
}

/** The statements in a block whose production ends in `;`, apart from `do…while`, which never needs it. */
const ENDED_BY_SEMICOLON = /^(?:(?:Break|Continue|Debugger|Expression|Return|Throw)Statement|VariableDeclaration)$/;

/** Whether a statement relies on automatic semicolon insertion. */
export function omitsSemicolon(sourceCode: SourceCode, statement: Node): boolean {
  if (sourceCode.text[statement.range[1] - 1] === ";") return false;
  const isOfSuchKind = nodesAtEndOf(sourceCode, statement).some(({ type }) => ENDED_BY_SEMICOLON.test(type));
  return isOfSuchKind || endsInOpenExpression(sourceCode, statement, "-");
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

/** `a++ - b` is one expression, but no call or index can follow `a++`. */
function takesOnlyOperators(node: Node): boolean {
  if (node.type === "UpdateExpression") return !node.prefix;
  return ["AsConstExpression", "AsExpression", "TSAsExpression", "TSSatisfiesExpression"].includes(node.type);
}

/** Whether no operator, call or index can follow the node's last token. */
function isClosed(node: Node): boolean {
  switch (node.type) {
    case "BlockStatement":
    case "ClassDeclaration":
    case "TSDeclareFunction":
    case "TSInterfaceDeclaration":
    case "TSModuleDeclaration":
      return true;
    case "YieldExpression":
      return !node.argument;
    default:
      return false;
  }
}
