import type { CallExpression, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";
import { staticStringOf } from "../../helpers/values/static-value.js";

export interface MethodCall {
  object: Node;
  name: string;
  call: CallExpression;
}

/** The parts of `object.name(…)` in any spelling. It asks for no type, so it is the cheap first test of a rule. */
export function methodCallOf(sourceCode: SourceCode, node: Node): MethodCall | undefined {
  const call = skipChain(node);
  if (call.type !== "CallExpression") return undefined;
  const callee = skipChain(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const name = callee.computed ? staticStringOf(sourceCode, callee.property) : staticPropertyName(callee);
  return name === undefined ? undefined : { object: callee.object, name, call };
}

const HANDLER_INDICES = new Map([
  ["catch", 0],
  ["then", 1],
]);

/** The argument of a `catch` or a `then` that gets a rejection. After a spread, nobody knows which one that is. */
export function rejectionHandlerOf({ name, call }: MethodCall): Node | undefined {
  const index = HANDLER_INDICES.get(name);
  if (index === undefined || call.arguments.slice(0, index + 1).some(({ type }) => type === "SpreadElement"))
    return undefined;
  return call.arguments[index];
}
