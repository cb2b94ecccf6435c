import type { Fix, SuggestionDescriptor } from "@polyglint/core";
import type { FunctionNode, Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { bare, textAs } from "../../../helpers/fixes/code.js";
import { insertion } from "../../../helpers/fixes/edits.js";
import { replaceExpression } from "../../../helpers/fixes/replace-expression.js";
import { isUnary } from "../../../helpers/syntax/operators.js";
import { hasCommentsOutside } from "../../../helpers/text/comments.js";
import { indexOfCode, previousTokenEnd } from "../../../helpers/text/scan.js";
import type { Remedy } from "./subjects.js";

/** Inside one of these, a new test stands in parentheses, so that a reader sees where it ends. */
const OPERATORS = new Set(["ConditionalExpression", "LogicalExpression", "BinaryExpression", "UnaryExpression"]);

export function suggestTest(
  sourceCode: SourceCode,
  value: Node,
  [test, negated]: Remedy,
): SuggestionDescriptor<"rewrite"> {
  const { parent } = value;
  const takesNegation = negated && isUnary(parent, "!") && !hasCommentsOutside(sourceCode, parent, value);
  const [place, template] = takesNegation ? [parent, negated] : [value, test];
  const operand = textAs("LeftHandSide", bare(sourceCode, value));
  const text = template.replace("$", () => operand);
  const isSetApart = OPERATORS.has(place.parent?.type ?? "");
  return {
    messageId: "rewrite",
    data: { code: template.replace("$", "value") },
    fix: (fixer) => replaceExpression(sourceCode, fixer, place, { text, form: "ShortCircuit", isSetApart }),
  };
}

/** Declares that a function returns a boolean, so that the compiler shows each `return` that does not. */
export function declareBoolean(sourceCode: SourceCode, { type, params, body, range }: FunctionNode): Fix[] {
  const bodyStart = previousTokenEnd(sourceCode, body.range[0]);
  const arrow =
    type === "ArrowFunctionExpression" && indexOfCode(sourceCode, "=>", params.at(-1)?.range[1] ?? range[0]);
  const end = arrow === false ? bodyStart : previousTokenEnd(sourceCode, arrow);
  const isBare = params[0]?.range[0] === range[0];
  return isBare ? [insertion(range[0], "("), insertion(end, "): boolean")] : [insertion(end, ": boolean")];
}
