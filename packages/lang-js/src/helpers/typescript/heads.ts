import type { Range } from "@polyglint/core";
import type { FunctionLike } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { functionHeadRange, memberOf, ownHeadRange } from "../functions/functions.js";
import { startAfterDecorators } from "./members.js";

/** Where TypeScript's rules report a function: at its head, without the decorators of its member. */
export function headOf(sourceCode: SourceCode, node: FunctionLike): Range {
  const member = memberOf(node);
  if (!node.body) return node.range;
  if (!member || member.type === "AccessorProperty") return ownHeadRange(sourceCode, node);
  return [startAfterDecorators(sourceCode, member), functionHeadRange(sourceCode, node)[1]];
}
