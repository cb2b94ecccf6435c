import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow keeping `this` in a variable",
      why: "An arrow function keeps `this` without a second name for it.",
      bad: ["const self = this;"],
      good: ["const { props } = this;", { code: "const self = this;", options: [{ allowedNames: ["self"] }] }],
      recommended: true,
    },
    schema: z.tuple([z.strictObject({ allowDestructuring: z.boolean(), allowedNames: z.array(z.string()) })]),
    defaultOptions: [{ allowDestructuring: true, allowedNames: [] }],
    messages: {
      alias: 'Use "this" itself, in an arrow function if need be, and not an alias.',
      destructured: 'Read the members from "this" itself.',
    },
  },
  create(context) {
    const [{ allowDestructuring, allowedNames }] = context.options;

    function check(target: Node, value: Node | null | undefined): void {
      if (value?.type !== "ThisExpression") return;
      if (target.type === "Identifier" ? allowedNames.includes(target.name) : allowDestructuring) return;
      context.report({ node: target, messageId: target.type.endsWith("Pattern") ? "destructured" : "alias" });
    }

    return {
      VariableDeclarator: ({ id, init }) => check(id, init),
      AssignmentExpression: ({ left, right }) => check(left, right),
    };
  },
});
