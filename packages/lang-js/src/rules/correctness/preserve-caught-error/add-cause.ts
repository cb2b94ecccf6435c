import type { Fix, Fixer } from "@polyglint/core";
import type { SourceCode } from "../../../define-rule.js";
import { rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { indexOfCode } from "../../../helpers/text/scan.js";
import type { NewError } from "./new-errors.js";

/** Adds `cause` to the options of a new error, and the options themselves where it has none. */
export function addCause(
  sourceCode: SourceCode,
  fixer: Fixer,
  { call: error, signature }: NewError,
  name: string,
): Fix | null {
  const { optionsIndex, blanks } = signature;
  const cause = `cause: ${name}`;
  const options = error.arguments[optionsIndex];
  if (options?.type === "ObjectExpression") {
    const last = options.properties.at(-1);
    return last
      ? fixer.insertTextAfter(last, `, ${cause}`)
      : fixer.insertTextAfterRange([options.range[0], options.range[0] + 1], cause);
  }

  if (!blanks && error.arguments.length < optionsIndex) return null;
  const added = [...(blanks ?? []).slice(error.arguments.length), `{ ${cause} }`].join(", ");
  const last = error.arguments.at(-1);
  if (last) return fixer.insertTextAfterRange(rangeWithParentheses(sourceCode, last), `, ${added}`);
  const headEnd = error.typeArguments?.range[1] ?? rangeWithParentheses(sourceCode, error.callee)[1];
  if (headEnd === error.range[1]) return fixer.insertTextAfter(error, `(${added})`);
  const open = indexOfCode(sourceCode, "(", headEnd);
  return fixer.insertTextAfterRange([open, open + 1], added);
}
