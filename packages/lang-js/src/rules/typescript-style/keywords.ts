import type { Fix } from "@polyglint/core";
import type { SourceCode } from "../../define-rule.js";
import { removal } from "../../helpers/fixes/edits.js";
import type { Ranged } from "../../helpers/text/ranges.js";

/** Removes a keyword or a modifier, and the white space after it. */
export function removeKeyword(sourceCode: SourceCode, keyword: Ranged): Fix {
  return removal([keyword.range[0], sourceCode.getTokenAfter(keyword, { includeComments: true })!.range[0]]);
}
