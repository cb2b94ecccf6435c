import type { CallExpression, FunctionNode, Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { returnsOf } from "../../../helpers/flow/returns.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isMemberAccess, staticPropertyName } from "../../../helpers/syntax/members.js";
import { roleOf } from "../../../helpers/syntax/roles.js";
import { unwrap } from "../../../helpers/syntax/wrappers.js";
import { TYPED_ARRAYS } from "../../../helpers/values/built-in-classes.js";

interface Signature {
  /** The index of the callback among the arguments. */
  position: number;
  /** For a static method, the names of the classes that have it. */
  classes?: ReadonlySet<string>;
  /** Whether the method waits for a promise that the callback returns. */
  awaits?: boolean;
}

/** The methods of `Array` and the typed arrays that take a callback (ECMAScript, sections 23.1 and 23.2). */
const SIGNATURES = new Map<string | undefined, Signature>([
  ["from", { position: 1, classes: new Set(["Array", ...TYPED_ARRAYS]) }],
  ["fromAsync", { position: 1, classes: new Set(["Array"]), awaits: true }],
  ..."every filter find findIndex findLast findLastIndex flatMap forEach map reduce reduceRight some sort toSorted"
    .split(" ")
    .map((name) => [name, { position: 0 }] as const),
]);

/** The functions written in a call of an array method whose `return` statements give that method its values. */
export function callbacksOf(sourceCode: SourceCode, call: CallExpression): FunctionNode[] {
  const method = staticPropertyName(call.callee);
  const signature = SIGNATURES.get(method);
  const argument = signature && call.arguments[signature.position];
  if (!argument || (signature.classes && !isMemberAccess(call.callee, signature.classes, method!))) return [];
  return functionsIn(sourceCode, argument).filter(({ async, generator }) => !generator && (!async || signature.awaits));
}

/** The functions that an expression can evaluate to: both in `a ? f : g`, and `f` in `(() => { return f; })()`. */
function functionsIn(sourceCode: SourceCode, expression: Node): FunctionNode[] {
  if (isFunction(expression)) return [expression];
  const sources =
    expression.type === "CallExpression"
      ? returnsOf(sourceCode, unwrap(expression.callee)).flatMap(({ argument }) => argument ?? [])
      : sourceCode.getChildren(expression).filter((child) => ["passed", "testedAndPassed"].includes(roleOf(child)));
  return sources.flatMap((source) => functionsIn(sourceCode, source));
}
