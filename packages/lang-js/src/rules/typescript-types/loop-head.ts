import type { Range } from "@polyglint/core";
import type { ForInStatement, ForOfStatement } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";

/** A loop without its body. */
export function loopHeadRange(sourceCode: SourceCode, loop: ForInStatement | ForOfStatement): Range {
  return [loop.range[0], previousTokenEnd(sourceCode, loop.body.range[0])];
}
