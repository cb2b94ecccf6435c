/** A type that is written in one place flows inward, to the expressions that make up the value there. */
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { initializationsOf } from "../../helpers/typescript/initializations.js";

/** What the code around a node says about its type. */
interface Expectation {
  /** Whether the place of the node has a type, or that of the object literal around it. Undefined if that is open. */
  isStated?: boolean;
  /** The node lies at any depth in an annotated value or function. */
  isImplied: boolean;
}

const NONE: Expectation = { isImplied: false };
const ANNOTATED: Expectation = { isStated: true, isImplied: true };
const TYPED_HOLDER = /^(?:TSAsExpression|TSTypeAssertion|JSX\w+)$/;

/** Whether a function gets its type from its place. An implied type is enough for a result or a short callback. */
export function isTypedFromOutside(sourceCode: SourceCode, node: AST.FunctionLike): boolean {
  const { isStated, isImplied } = expectationOf(sourceCode, node);
  const isShortCallback = node.parent.type === "Property" && node.body?.type !== "BlockStatement";
  return isStated ?? (isImplied && (isShortCallback || roleOf(node) === "returned"));
}

function expectationOf(sourceCode: SourceCode, node: AST.Node): Expectation {
  const holder = node.parent;
  const initialization = initializationsOf(sourceCode).get(node);
  if (initialization?.annotation) return ANNOTATED;
  if (!holder || holder.type === "ExpressionStatement" || (initialization && initialization.kind !== "parameter")) {
    return NONE;
  }
  const outer = expectationOf(sourceCode, holder);
  if (holder.type === "Property" || node.type === "Property") return outer;
  const isImplied = outer.isImplied || (isFunction(holder) && Boolean(holder.returnType));
  // `new` gives a type to a function that it takes directly, and to no other.
  if (holder.type === "NewExpression") return { isStated: isFunction(node), isImplied };
  return roleOf(node) === "argument" || TYPED_HOLDER.test(holder.type) ? { isStated: true, isImplied } : { isImplied };
}
