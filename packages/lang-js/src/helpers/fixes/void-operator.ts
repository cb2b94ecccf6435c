import type { Fix, Fixer } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { rangeWithParentheses } from "../text/parentheses.js";
import { asWritten, fits } from "./code.js";
import { replaceCode } from "./edits.js";

/** Puts `void` before a value that a function returns. */
export function addVoid(sourceCode: SourceCode, fixer: Fixer, value: Node): Fix[] {
  const range = rangeWithParentheses(sourceCode, value);
  const operator = replaceCode(sourceCode, [range[0], range[0]], "void ");
  if (fits(asWritten(sourceCode, value), "Unary")) return [operator];
  return [operator, fixer.insertTextBeforeRange(range, "("), fixer.insertTextAfterRange(range, ")")];
}
