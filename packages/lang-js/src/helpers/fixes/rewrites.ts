/** A rule says what code should stand in the place of what. Whether and how that can be done is decided here. */
import type { FixFunction } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isGlobalAvailable } from "../scopes/globals.js";
import { LINE_BREAK } from "../text/lines.js";
import type { Code } from "./code.js";
import { replaceExpression } from "./replace-expression.js";
import { leadingCommentsOf } from "./semicolons.js";

export interface Rewrite {
  node: Node;
  code: Code;
  /** The globals that the new code names. */
  globals?: string[];
}

/** A fix that makes all of the rewrites, or none if one of them could mean something else in its place. */
export function rewriting(sourceCode: SourceCode, rewrites: Rewrite[]): FixFunction {
  return (fixer) =>
    rewrites.every((rewrite) => keepsMeaning(sourceCode, rewrite))
      ? rewrites.map(({ node, code }) => replaceExpression(sourceCode, fixer, node, code))
      : null;
}

function keepsMeaning(sourceCode: SourceCode, { node, code, globals = [] }: Rewrite): boolean {
  // After `return` or `throw`, a line break before the first token would end the statement.
  const startsOnItsLine = !LINE_BREAK.test(leadingCommentsOf(code.text));
  return startsOnItsLine && globals.every((name) => isGlobalAvailable(sourceCode, name, node));
}
