import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isFunction } from "../functions/functions.js";
import { LINE_BREAK } from "../text/lines.js";
import { nextTokenStart } from "../text/scan.js";
import { isLoop } from "../syntax/statements.js";

/** Whether the braces around one statement keep a later `else` from becoming part of it. */
export function fencesOffElse(block: AST.BlockStatement): boolean {
  return endsInOpenIf(block.body[0]!) && isBeforeElse(block);
}

/** Whether the one statement in a block would run into the code after it, were the braces gone. */
export function runsIntoNext(sourceCode: SourceCode, block: AST.BlockStatement): boolean {
  const { text } = sourceCode;
  const end = block.body[0]!.range[1];
  const next = nextTokenStart(sourceCode, block.range[1]);
  if (next === text.length || text[end - 1] === ";" || endsInBlock(sourceCode, end)) return false;
  if (!LINE_BREAK.test(text.slice(end, next)) || /[([/`+-]/.test(text.charAt(next))) return true;
  return text.endsWith("++", end) || text.endsWith("--", end);
}

/** Whether an `else` after the statement would become part of it. */
function endsInOpenIf(statement: AST.Statement): boolean {
  for (let node = statement; ;) {
    if (node.type === "IfStatement") {
      if (!node.alternate) return true;
      node = node.alternate;
    } else if (node.type === "LabeledStatement" || node.type === "WithStatement" || isLoop(node)) {
      if (node.type === "DoWhileStatement") return false;
      node = node.body;
    } else return false;
  }
}

function isBeforeElse(block: AST.BlockStatement): boolean {
  let node: AST.Node = block;
  while (node.parent?.range[1] === block.range[1]) node = node.parent;
  return node.parent?.type === "IfStatement";
}

function endsInBlock(sourceCode: SourceCode, end: number): boolean {
  const last = sourceCode.getNodeByRangeIndex(end - 1);
  return last?.type === "BlockStatement" && !isFunction(last.parent);
}
