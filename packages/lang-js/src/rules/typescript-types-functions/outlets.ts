/**
 * Where the return type of a function comes from: its signature declares it, or the compiler infers it from the exits.
 * This asks the compiler nothing.
 */
import type { Range } from "@polyglint/core";
import type { FunctionNode, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { returnsOf } from "../../helpers/flow/returns.js";
import { headOf } from "../../helpers/typescript/heads.js";

export interface Outlet {
  range: Range;
  kind: "async" | "function" | "generator" | "value";
  /** The function or the value whose type tells whether a result leaves here. */
  witness: Node;
}

export function outletsOf(sourceCode: SourceCode, node: FunctionNode): Outlet[] {
  const declared = declarationOfResult(sourceCode, node);
  if (!declared) return exitsOf(sourceCode, node);
  // An annotation stands for all exits at once. A body without braces is the only one, so it can be shown itself.
  const isOneExit = declared.kind === "function" && node.body.type !== "BlockStatement";
  return (isOneExit ? exitsOf(sourceCode, node) : [declared]).map((place) => ({ ...place, witness: node }));
}

/** The part of a signature that settles what callers get, whatever the body does. */
function declarationOfResult(sourceCode: SourceCode, node: FunctionNode): Omit<Outlet, "witness"> | undefined {
  if (node.generator || node.async)
    return { range: headOf(sourceCode, node), kind: node.generator ? "generator" : "async" };
  return node.returnType ? { range: node.returnType.typeAnnotation.range, kind: "function" } : undefined;
}

/** The exits that carry a value. A body without braces is one `return`. */
function exitsOf(sourceCode: SourceCode, node: FunctionNode): Outlet[] {
  const { body } = node;
  const exits = body.type === "BlockStatement" ? returnsOf(sourceCode, node) : [{ range: body.range, argument: body }];
  return exits.flatMap(({ range, argument }) => (argument ? { range, kind: "value", witness: argument } : []));
}
