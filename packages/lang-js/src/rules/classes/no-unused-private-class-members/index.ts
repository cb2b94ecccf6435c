import type { Fix, Fixer } from "@polyglint/core";
import type { ClassElement } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { fieldKeptApartBy, rangeWithComments } from "../member-removal.js";
import { privateNamesOf } from "./private-names.js";
import { isUsed } from "./usage.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a private class member that is never read",
      why: "Code outside the class cannot use a private member, so one that the class does not read is dead code.",
      bad: ["class Timer { #ticks = 0; tick() { this.#ticks++; } }", "class Timer { #ticks = 0; tick() {} }"],
      good: ["class Timer { #ticks = 0; tick() { return this.#ticks++; } }"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: { unused: "The private member `#{{name}}` is never read.", remove: "Remove the member." },
  },
  create(context) {
    const { sourceCode } = context;

    function remove(fixer: Fixer, member: ClassElement): Fix[] {
      const field = fieldKeptApartBy(sourceCode, member);
      const removal = fixer.removeRange(rangeWithComments(sourceCode, member));
      return field ? [fixer.insertTextAfter(field, ";"), removal] : [removal];
    }

    return {
      Program() {
        for (const { name, declarations, uses } of privateNamesOf(sourceCode)) {
          const member = declarations.at(-1)!;
          // An `accessor` field usually exists for its decorator, which can read it.
          if (member.type === "AccessorProperty" || isUsed(member, uses)) continue;
          context.report({
            node: member.key,
            messageId: "unused",
            data: { name },
            suggest: uses.length > 0 ? [] : [{ messageId: "remove", fix: (fixer) => remove(fixer, member) }],
          });
        }
      },
    };
  },
});
