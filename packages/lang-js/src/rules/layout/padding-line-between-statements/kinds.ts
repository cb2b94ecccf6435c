/** Labels a statement with each kind that it is of, from its first word, its type, its two ends and its length. */
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isMemberAccess } from "../../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { isDirective } from "../../../helpers/syntax/statements.js";
import { skipChain } from "../../../helpers/syntax/wrappers.js";
import { isMultiline } from "../../../helpers/text/lines.js";
import { endOfCode } from "../terminators.js";

const FIRST_WORDS =
  "break case class const continue debugger default do export for if import let return switch throw try var while with";
const KEYWORDS = new Set(FIRST_WORDS.split(" "));
const BY_TYPE: Partial<Record<Node["type"], string>> = {
  BlockStatement: "block",
  EmptyStatement: "empty",
  ExpressionStatement: "expression",
  FunctionDeclaration: "function",
};
const COMMON_JS_NAMES = ["exports", "module", "require"];
const WORD = /[\p{ID_Continue}$\\]*/uy;

/** The kinds of statement that the options can name. */
export const KINDS = [
  ...["*", "block-like", "cjs-export", "cjs-import", "directive", "iife", ...Object.values(BY_TYPE), ...KEYWORDS],
  ...["block-like", "expression", "const", "let", "var"].map((kind) => `multiline-${kind}`),
  ...["const", "let", "var"].map((kind) => `singleline-${kind}`),
];

export function kindsOf(sourceCode: SourceCode, statement: Node): string[] {
  while (statement.type === "LabeledStatement") statement = statement.body;
  WORD.lastIndex = statement.range[0];
  const word = WORD.exec(sourceCode.text)![0];
  const idiom = idiomOf(sourceCode, statement);
  const length = isMultiline(sourceCode, statement) ? "multiline" : "singleline";
  const kinds = ["*"];
  const add = (kind: string | undefined): void => void (kind && kinds.push(kind, `${length}-${kind}`));
  if (KEYWORDS.has(word)) add(word);
  add(isDirective(statement) ? "directive" : BY_TYPE[statement.type]);
  add(idiom);
  // The `while (…)` of a `do` loop does not count as its end.
  const end = endOfCode(sourceCode, statement.type === "DoWhileStatement" ? statement.body : statement);
  if (idiom === "iife" || sourceCode.memo(endsOfBlocks).has(end)) add("block-like");
  return kinds;
}

function idiomOf(sourceCode: SourceCode, statement: Node): "cjs-export" | "cjs-import" | "iife" | undefined {
  const opensWith = (node: Node | null | undefined, test: (part: Node) => boolean): boolean => {
    const start = node?.range[0];
    if (start === undefined || !COMMON_JS_NAMES.some((name) => sourceCode.text.startsWith(name, start))) return false;
    while (node && !test(node)) node = sourceCode.getChildren(node).find(({ range }) => range[0] === start);
    return node != null;
  };
  if (statement.type === "VariableDeclaration") {
    return opensWith(statement.declarations[0]?.init, isRequireCall) ? "cjs-import" : undefined;
  }
  if (statement.type !== "ExpressionStatement") return undefined;
  const { expression } = statement;
  if (expression.type === "AssignmentExpression")
    return opensWith(expression.left, isExports) ? "cjs-export" : undefined;
  const action = skipChain(expression.type === "UnaryExpression" ? expression.argument : expression);
  return action.type === "CallExpression" && isFunction(action.callee) ? "iife" : undefined;
}

function isRequireCall(node: Node): boolean {
  return node.type === "CallExpression" && isIdentifierNamed(node.callee, "require");
}

function isExports(node: Node): boolean {
  return isIdentifierNamed(node, "exports") || isMemberAccess(node, "module", "exports");
}

/** The offsets after the braces that close a run of statements. */
function endsOfBlocks(sourceCode: SourceCode): Set<number> {
  const ends = new Set<number>();
  for (const type of ["BlockStatement", "SwitchStatement", "TSModuleBlock"] as const) {
    for (const { range } of sourceCode.getNodesOfType(type)) ends.add(range[1]);
  }
  return ends;
}
