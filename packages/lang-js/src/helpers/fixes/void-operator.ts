import type { Fix, Fixer } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isParenthesized, rangeWithParentheses } from "../text/parentheses.js";
import { Precedence, precedenceOf } from "./precedence.js";

/** Puts `void` before a value that a function returns. */
export function addVoid(sourceCode: SourceCode, fixer: Fixer, value: Node): Fix[] {
  const range = rangeWithParentheses(sourceCode, value);
  const operator = sourceCode.text.endsWith("return", range[0]) ? " void " : "void ";
  if (precedenceOf(value) >= Precedence.unary || isParenthesized(sourceCode, value))
    return [fixer.insertTextBeforeRange(range, operator)];
  return [fixer.insertTextBeforeRange(range, `${operator}(`), fixer.insertTextAfterRange(range, ")")];
}
