import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

const restriction = z
  .union([
    z.string(),
    z.strictObject({
      selector: z.string().check(z.describe("The selector that matches the syntax.")),
      message: z.optional(z.string()).check(z.describe("A message to show instead of the default one.")),
    }),
  ])
  .check(z.describe("Syntax to disallow: a selector such as `ForInStatement`, or an object that also has a message."));

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the syntax that matches the selectors that you list",
      why: "A team can forbid a construct without writing a rule for it.",
      bad: [{ code: "for (const key in table) use(key);", options: ["ForInStatement"] }],
      good: [{ code: "for (const key of keys) use(key);", options: ["ForInStatement"] }],
    },
    schema: z.tuple([z.optional(restriction)], restriction),
    messages: {
      restricted: "The project does not allow code that matches the selector `{{selector}}`.",
      custom: "{{message}}",
    },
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
