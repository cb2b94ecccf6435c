import type { Node, TSNonNullExpression } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { variableOf } from "../../../helpers/scopes/variables.js";
import { contains } from "../../../helpers/text/ranges.js";
import { isStrictOptionOn } from "../../../types/questions/options.js";
import { isAny, isNullish, isUnknown, unionMembers } from "../../../types/questions/parts.js";
import { canBeNullish } from "../../../types/questions/values.js";
import type { Types } from "../../../types/types.js";
import { accepts, receiverOf } from "./receivers.js";

/** Why a `!` is not needed, if it is not. */
export function judgeNonNull(
  sourceCode: SourceCode,
  types: Types,
  node: TSNonNullExpression,
): "same" | "accepted" | undefined {
  const { expression, parent } = node;
  // The value of an assignment narrows its target for the code that follows, so it is left alone.
  if (parent.type === "AssignmentExpression" && parent.operator === "=")
    return parent.left === node ? "accepted" : undefined;
  const declared = types.typeOf(expression);
  const type = types.constraintOf(declared);
  if (!canBeNullish(type)) return mayBeUnassigned(sourceCode, types, expression) ? undefined : "same";

  const expected = type === declared && !isAny(type) && receiverOf(node) ? types.contextualTypeOf(node) : undefined;
  // A place of type `any` takes all, but does not say that it can handle `null`.
  if (!expected || isAny(expected) || isUnknown(expected) !== isUnknown(type)) return undefined;
  const removed = isUnknown(type) ? [type] : unionMembers(type).filter(isNullish);
  return removed.every((each) => accepts(types, node, each)) ? "accepted" : undefined;
}

/** A `!` also silences the error that a variable is used before it is assigned, which its type does not show. */
function mayBeUnassigned(sourceCode: SourceCode, types: Types, use: Node): boolean {
  const name = use.type === "Identifier" ? variableOf(sourceCode, use)?.identifiers[0] : undefined;
  const declarator = name?.parent;
  if (declarator?.type !== "VariableDeclarator" || !isStrictOptionOn(types, "strictNullChecks")) return false;
  const { parent: declaration, init, definite } = declarator;
  if (definite || declaration.declare) return false;
  if (declaration.kind === "var" && !contains(declaration.parent, use)) return true;
  const isLoopVariable = declaration.parent.type === "ForOfStatement" || declaration.parent.type === "ForInStatement";
  // A type that is narrower than the declared one proves an assignment.
  return !init && !isLoopVariable && types.typeOf(declarator.id) === types.typeOf(use);
}
