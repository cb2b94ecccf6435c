/** Expressions that a fix writes. Each knows its form, so it gets parentheses just where it needs them. */
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isParenthesized, textWithParentheses } from "../text/parentheses.js";
import { derives, type Form, formOf } from "./grammar.js";

export interface Code {
  text: string;
  form: Form;
  /** Whether it reads better in parentheses, even where the grammar asks for none. */
  isSetApart?: boolean;
}

/** A node without its parentheses. */
export function bare(sourceCode: SourceCode, node: Node): Code {
  return { text: sourceCode.getText(node), form: formOf(node) };
}

/** A node with the parentheses that it has, and the comments in them. */
export function asWritten(sourceCode: SourceCode, node: Node): Code {
  return isParenthesized(sourceCode, node)
    ? { text: textWithParentheses(sourceCode, node), form: "Primary" }
    : bare(sourceCode, node);
}

/** Whether code needs no parentheses where the grammar expects this form. */
export function fits(code: Code, expected: Form): boolean {
  return !code.isSetApart && derives(expected, code.form);
}

/** The text of code for a place where the grammar expects this form. */
export function textAs(expected: Form, code: Code): string {
  return fits(code, expected) ? code.text : `(${code.text})`;
}

/** The text of a node as an argument of a call. */
export function argumentText(sourceCode: SourceCode, node: Node): string {
  return textAs("Assignment", bare(sourceCode, node));
}
