import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow keeping `this` in a variable",
      why: "An arrow function keeps the `this` of the code around it, so no second name is needed.",
      bad: ["const self = this;"],
      good: ["const { props } = this;", { code: "const self = this;", options: [{ allowedNames: ["self"] }] }],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        allowDestructuring: z.boolean().check(z.describe("Whether to allow `const { props } = this`.")),
        allowedNames: z
          .array(z.string())
          .check(z.describe("The names of variables that may hold `this`, such as `self`.")),
      }),
    ]),
    defaultOptions: [{ allowDestructuring: true, allowedNames: [] }],
    messages: {
      alias: "Use `this` directly instead of storing it in a variable. In a callback, use an arrow function.",
      destructured: "Read the members directly from `this` instead of destructuring it.",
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
