import type { Fix, Fixer } from "@polyglint/core";
import type { MethodDefinition, Node, PrivateIdentifier, PropertyDefinition } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { isAssignmentTarget } from "../../../helpers/syntax/assignments.js";
import { outermostWrapper } from "../../../helpers/syntax/wrappers.js";
import { removeMember } from "./removal.js";

interface Usage {
  member: PropertyDefinition | MethodDefinition;
  isMentioned: boolean;
  isRead: boolean;
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a private class member that is never read",
      why: "Nothing outside the class can reach it, so it is dead code.",
      bad: ["class Timer { #ticks = 0; tick() { this.#ticks++; } }"],
      good: ["class Timer { #ticks = 0; tick() { return this.#ticks++; } }"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: { unused: '"#{{name}}" is never read.', remove: "Remove it." },
  },
  create(context) {
    const { sourceCode } = context;
    const usages = new Map<Node, Map<string, Usage>>();

    function usageOf({ name, parent }: PrivateIdentifier): Usage | undefined {
      for (let node: Node | null = parent; node; node = node.parent) {
        const usage = node.type === "ClassBody" ? usages.get(node)?.get(name) : undefined;
        if (usage) return usage;
      }
      return undefined;
    }

    return {
      ClassBody(node) {
        const members = new Map<string, Usage>();
        for (const member of node.body) {
          if (
            (member.type === "PropertyDefinition" || member.type === "MethodDefinition") &&
            member.key.type === "PrivateIdentifier"
          ) {
            members.set(member.key.name, { member, isMentioned: false, isRead: false });
          }
        }
        usages.set(node, members);
      },
      PrivateIdentifier(node) {
        const usage = node.parent.parent?.type === "ClassBody" ? undefined : usageOf(node);
        if (!usage) return;
        const { member } = usage;
        // Writing to an accessor runs code.
        const runsCode = member.type === "MethodDefinition" && member.kind !== "method";
        usage.isMentioned = true;
        usage.isRead ||= runsCode || !isOnlyWritten(node.parent);
      },
      "ClassBody:exit"(node) {
        for (const [name, { member, isMentioned, isRead }] of usages.get(node)!) {
          if (isRead) continue;
          const fix = (fixer: Fixer): Fix[] | null => (isMentioned ? null : removeMember(sourceCode, fixer, member));
          context.report({
            node: member.key,
            messageId: "unused",
            data: { name },
            suggest: [{ messageId: "remove", fix }],
          });
        }
      },
    };
  },
});

/** `+=` and `++` read too, but that matters only where their result is used. */
function isOnlyWritten(access: Node): boolean {
  if (!isAssignmentTarget(access)) return false;
  const write = outermostWrapper(access).parent!;
  const alsoReads =
    write.type === "UpdateExpression" || (write.type === "AssignmentExpression" && write.operator !== "=");
  return !alsoReads || write.parent.type === "ExpressionStatement";
}
