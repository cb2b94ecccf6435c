import { defineRule } from "../../../define-rule.js";
import { privateNamesOf } from "../../classes/no-unused-private-class-members/private-names.js";
import { isUsed } from "../../classes/no-unused-private-class-members/usage.js";
import { privateMembersOf } from "./private-members.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a `private` or `#private` class member that is never read",
      why: "Nothing outside the class can reach it, so it is dead code.",
      bad: [
        "class Timer { private ticks = 0; tick() { this.ticks++; } }",
        "class Timer { constructor(private delay: number) {} }",
      ],
      good: ["class Timer { private ticks = 0; isAheadOf(other: Timer) { return other.ticks < 1; } }"],
    },
    messages: { unused: "The private member `{{name}}` is never read." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program() {
        for (const { declarations, uses } of privateNamesOf(sourceCode)) {
          const member = declarations.at(-1)!;
          if (member.type === "AccessorProperty" || isUsed(member, uses)) continue;
          context.report({ node: member.key, messageId: "unused", data: { name: sourceCode.getText(member.key) } });
        }
        for (const { name, key, declaration, uses } of privateMembersOf(sourceCode)) {
          if (!isUsed(declaration, uses)) context.report({ node: key, messageId: "unused", data: { name } });
        }
      },
    };
  },
});
