import { Kind } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { describe } from "../wording.js";
import { print } from "graphql";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one style of quotes for descriptions",
      why: "A schema reads better when its descriptions look alike.",
      bad: ['"A person" type User { id: ID }'],
      good: ['"""A person""" type User { id: ID }'],
    },
    messages: {
      style: "Write the description of the {{what}} in {{style}} style.",
      convert: "Change it to {{style}} style.",
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        style: z
          .enum(["block", "inline"])
          .check(
            z.describe('`block` requires three quotes, as in `"""Text"""`. `inline` requires one, as in `"Text"`.'),
          ),
      }),
    ]),
    defaultOptions: [{ style: "block" }],
  },
  create(context) {
    const [{ style }] = context.options;
    const block = style === "block";
    return {
      StringValue(node) {
        const { parent } = node;
        if (!("description" in parent) || parent.description !== node || Boolean(node.block) === block) return;
        context.report({
          node,
          messageId: "style",
          data: { what: describe(parent), style },
          suggest: [
            {
              messageId: "convert",
              data: { style },
              fix: (fixer) => fixer.replaceText(node, print({ kind: Kind.STRING, value: node.value, block })),
            },
          ],
        });
      },
    };
  },
});
