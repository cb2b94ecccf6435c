import { defineRule } from "../../define-rule.js";
import { implicitRoleOf } from "../../facts/implicit-role.js";
import { setOf } from "../../facts/words.js";
import { removeAttribute } from "../../tree/attributes.js";
import { ancestorFinder } from "../../tree/elements.js";

const SECTIONS = setOf("article aside main nav section");

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a role that the element already has by default",
      why: "Such a role has no effect, and becomes wrong if someone changes the element.",
      bad: ['<nav role="navigation"></nav>'],
      good: ["<nav></nav>", '<ul role="menu"></ul>'],
    },
    hasSuggestions: true,
    messages: { redundant: "`<{{name}}>` already has the role `{{role}}` by default.", remove: "Remove `role`." },
  },
  create(context) {
    const sectionAround = ancestorFinder(({ name }) => SECTIONS.has(name));
    return {
      Attribute(node) {
        if (node.name !== "role") return;
        const { parent } = node;
        const role = node.value.trim().toLowerCase();
        if (role !== implicitRoleOf(parent)) return;
        // In a section these two are no landmarks of their own accord.
        const section = parent.name === "footer" || parent.name === "aside" ? sectionAround(parent) : undefined;
        if (section && (parent.name === "footer" || section.name !== "main")) return;
        context.report({
          node,
          messageId: "redundant",
          data: { name: parent.name, role },
          // A selector may match the attribute, and some browsers drop the implicit role of a restyled list or table.
          suggest: [{ messageId: "remove", fix: (fixer) => removeAttribute(fixer, context.sourceCode.text, node) }],
        });
      },
    };
  },
});
