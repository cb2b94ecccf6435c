import { defineRule } from "../../define-rule.js";
import { insertion } from "../../helpers/fixes/edits.js";
import { isIdentifierName } from "../../helpers/syntax/names.js";

interface Member {
  /** As it is written, so perhaps in quotes. */
  name: string;
  position: number;
}

/** The usual ways to choose the values of an enum. */
const CONVENTIONS = [
  { messageId: "fromZero", valueFor: ({ position }: Member) => position },
  { messageId: "fromOne", valueFor: ({ position }: Member) => position + 1 },
  { messageId: "byName", valueFor: ({ name }: Member) => (isIdentifierName(name) ? `'${name}'` : name) },
] as const;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a value for each member of an enum",
      why: "A member without one is numbered by its place, so a new member can change values that are stored elsewhere.",
      bad: ["enum Status { Open }"],
      good: ["enum Status { Open = 1, Closed = 2 }"],
    },
    hasSuggestions: true,
    messages: {
      implicit: "Give `{{name}}` a value of its own.",
      fromZero: "Count the members from 0, which gives `{{value}}`.",
      fromOne: "Count the members from 1, which gives `{{value}}`.",
      byName: "Use its name as its value: `{{value}}`.",
    },
  },
  create: (context) => ({
    TSEnumMember(node) {
      if (node.initializer) return;
      const member = { name: context.sourceCode.getText(node.id), position: node.parent.members.indexOf(node) };
      const suggest = CONVENTIONS.map(({ messageId, valueFor }) => {
        const value = valueFor(member);
        return { messageId, data: { value }, fix: () => insertion(node.range[1], ` = ${value}`) };
      });
      context.report({ node, messageId: "implicit", data: { name: member.name }, suggest });
    },
  }),
});
