import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

const restriction = z.union([z.string(), z.strictObject({ selector: z.string(), message: z.optional(z.string()) })]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the syntax that the given selectors match",
      why: "A team can rule out a construct without writing a rule for it.",
      bad: [{ code: "for (const key in table) use(key);", options: ["ForInStatement"] }],
      good: [{ code: "for (const key of keys) use(key);", options: ["ForInStatement"] }],
    },
    schema: z.tuple([z.optional(restriction)], restriction),
    messages: { restricted: '"{{selector}}" is ruled out by the config.', custom: "{{message}}" },
  },
  create(context) {
    return Object.fromEntries(
      context.options
        .filter((entry) => entry !== undefined)
        .map((entry) => {
          const data = typeof entry === "string" ? { selector: entry, message: undefined } : entry;
          const messageId = data.message ? "custom" : "restricted";
          return [data.selector, (node: AST.Node) => context.report({ node, messageId, data })];
        }),
    );
  },
});
