import type { Node } from "../../../ast/index.js";
import { isWriting, roleOf } from "../../../helpers/syntax/roles.js";
import { outermostWrapper } from "../../../helpers/syntax/wrappers.js";

/** Whether any of these expressions makes use of a member. To write to an accessor is to call its setter. */
export function isUsed(member: Node, uses: readonly Node[]): boolean {
  return member.type === "MethodDefinition" && member.kind !== "method" ? uses.length > 0 : uses.some(deliversValue);
}

/** Whether the member's value goes anywhere but back into the member, as it does in `this.#count++;`. */
function deliversValue(use: Node): boolean {
  const operand = outermostWrapper(use);
  const role = roleOf(operand);
  return !isWriting(role) || (role !== "written" && roleOf(operand.parent!) !== "discarded");
}
