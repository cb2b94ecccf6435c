/** A `!` hides two things from the compiler: the members of a type that can be nullish, and a missing assignment. */
import type { Node, TSNonNullExpression } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { variableOf } from "../../../helpers/scopes/variables.js";
import { outermostPattern } from "../../../helpers/syntax/patterns.js";
import { roleOf } from "../../../helpers/syntax/roles.js";
import { contains } from "../../../helpers/text/ranges.js";
import type { Definition, Reference } from "../../../scope/types.js";
import { isStrictOptionOn } from "../../../types/questions/options.js";
import { isAny, isNullish, isUnknown, unionMembers } from "../../../types/questions/parts.js";
import { canBeNullish } from "../../../types/questions/values.js";
import type { Types } from "../../../types/types.js";
import type { Type } from "../../../types/typescript.js";
import { accepts, receiverOf } from "./receivers.js";

/** Why a `!` is not needed: it hides nothing, or nothing that its place minds. */
export function judgeNonNull(
  sourceCode: SourceCode,
  types: Types,
  node: TSNonNullExpression,
): "same" | "accepted" | undefined {
  // Nothing reads the old value of a target.
  if (roleOf(node) === "written") return "accepted";
  if (narrowsTarget(node)) return undefined;
  const hidden = unionMembers(types.typeOf(node.expression)).filter((each) => canBeNullish(types.constraintOf(each)));
  if (hidden.length > 0) return hidden.every((each) => isWelcome(types, node, each)) ? "accepted" : undefined;
  return hidesMissingAssignment(sourceCode, types, node.expression) ? undefined : "same";
}

/** After `a = value`, the code that follows sees the type of the value in `a`. */
function narrowsTarget({ parent }: Node): boolean {
  return parent?.type === "AssignmentExpression" && parent.operator === "=";
}

/** Whether the place of a node asks for a type by name. `any` and `unknown` take `null`, but do not say that they expect it. */
function isWelcome(types: Types, node: Node, type: Type): boolean {
  const expected = (isNullish(type) || isUnknown(type)) && receiverOf(node) && types.contextualTypeOf(node);
  return !!expected && !isAny(expected) && isUnknown(expected) === isUnknown(type) && accepts(types, node, type);
}

/** An assignment is proved by a first value on the way to the use, or by a type that is narrower than the declared one. */
function hidesMissingAssignment(sourceCode: SourceCode, types: Types, use: Node): boolean {
  const variable = use.type === "Identifier" ? variableOf(sourceCode, use) : undefined;
  const watched = variable?.defs.find(needsAssignment);
  if (!watched || variable?.references.some((reference) => initializesFor(reference, use))) return false;
  return isStrictOptionOn(types, "strictNullChecks") && types.typeOf(watched.name) === types.typeOf(use);
}

/** `declare let a` and `let a!` vouch for a value. */
function needsAssignment({ node }: Definition): boolean {
  return node.type === "VariableDeclarator" && !node.definite && !node.parent.declare;
}

/** Whether a reference gives a variable its first value, in a block or a loop around the use. */
function initializesFor(reference: Reference, use: Node): boolean {
  const declarator = reference.isWrite() ? outermostPattern(reference.identifier).parent : undefined;
  if (declarator?.type !== "VariableDeclarator") return false;
  const holder = declarator.parent.parent;
  return contains(holder.type === "ExportNamedDeclaration" ? holder.parent : holder, use);
}
