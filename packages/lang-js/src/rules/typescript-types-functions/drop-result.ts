/** Edits after which a function runs the same code, but returns nothing. */
import type { Fix, Fixer } from "@polyglint/core";
import type { FunctionNode, Node, ReturnStatement } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { removeAsync } from "../../helpers/fixes/async-keyword.js";
import { addVoid } from "../../helpers/fixes/void-operator.js";
import { continuesExpression, endsInOpenExpression } from "../../helpers/fixes/semicolons.js";
import { awaitsIn } from "../../helpers/functions/awaits.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isInStatementList, siblingStatement } from "../../helpers/syntax/statements.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { memberFlags } from "../../types/questions/parts.js";
import { awaitedTypeOf } from "../../types/questions/promises.js";
import type { Types } from "../../types/types.js";
import { TypeFlags } from "../../types/typescript.js";

/** A return type with one of these members lets a function end without a `return`. */
const WAIVERS = TypeFlags.Any | TypeFlags.Void;

/**
 * Whether nobody would miss a `return`. Callers would if the returned type has more than `undefined` in it, and the
 * compiler would if the declared type has, unless that waives the `return`.
 */
export function isIdleReturn(types: Types, { returnType, async }: FunctionNode, value: Node): boolean {
  const declared = returnType && types.typeOf(returnType);
  const promised = declared ? memberFlags(async ? awaitedTypeOf(types, declared) : declared) : TypeFlags.None;
  const needed = memberFlags(types.constrainedTypeOf(value)) | (promised & WAIVERS ? TypeFlags.None : promised);
  return !(needed & ~TypeFlags.VoidLike);
}

/** Turns `return value` or the body of `() => value` into a statement. It gives up where a comment would be lost. */
export function asStatement(sourceCode: SourceCode, value: Node): Fix | null {
  const { parent } = value;
  const range = parent?.type === "ReturnStatement" ? parent.range : rangeWithParentheses(sourceCode, value);
  if (hasCommentsOutside(sourceCode, { range }, value)) return null;
  const code = sourceCode.getText(value);
  const statement = /^(?:\{|(?:async\s+)?function\b|class\b)/.test(code) ? `(${code});` : `${code};`;
  return {
    range,
    text: parent?.type === "ReturnStatement" ? inPlaceOf(sourceCode, parent, statement) : `{ ${statement} }`,
  };
}

function inPlaceOf(sourceCode: SourceCode, node: ReturnStatement, statement: string): string {
  if (!isInStatementList(node)) return `{ ${statement} return; }`;
  const previous = siblingStatement(node, -1);
  const wouldJoin = previous && continuesExpression(statement) && endsInOpenExpression(sourceCode, previous, statement);
  const endsFunction = isFunction(node.parent.parent) && !siblingStatement(node, 1);
  return `${wouldJoin ? ";" : ""}${statement}${endsFunction ? "" : " return;"}`;
}

/** Makes an async function, or an arrow function without braces, return `void`. Its awaits move to an inner function. */
export function returningVoid(sourceCode: SourceCode, fixer: Fixer, node: FunctionNode): Fix[] {
  const head = [
    ...(node.async ? [removeAsync(sourceCode, fixer, node)] : []),
    ...(node.returnType ? [fixer.replaceText(node.returnType.typeAnnotation, "void")] : []),
  ];
  if (node.body.type !== "BlockStatement" && !awaitsIn(sourceCode, node))
    return [...head, ...addVoid(sourceCode, fixer, node.body)];
  const range = rangeWithParentheses(sourceCode, node.body);
  const call = `(async () => ${sourceCode.text.slice(...range)})()`;
  return [...head, { range, text: node.type === "ArrowFunctionExpression" ? `void ${call}` : `{ ${call}; }` }];
}
