import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { limitOf, settingsOf } from "./limits.js";

const positive = z.int().check(z.minimum(1));

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit the number of classes in a file",
      why: "A file with one class has one job, and its name tells what is in it.",
      bad: ["class Order {}\nclass Invoice {}"],
      good: [
        "class Order {}",
        { code: "class Order {}\nconst Draft = class {};", options: [{ ignoreExpressions: true }] },
      ],
    },
    schema: z.tuple([
      z
        .union([
          positive,
          z.strictObject({
            max: z.optional(positive).check(z.describe("The limit.")),
            ignoreExpressions: z
              .optional(z.boolean())
              .check(z.describe("Whether to count only class declarations, and not class expressions.")),
          }),
        ])
        .check(z.describe("How many classes a file may have.")),
    ]),
    defaultOptions: [1],
    messages: { tooMany: "The file has {{classes}} classes, and the limit is {{max}}." },
  },
  create(context) {
    const max = limitOf(context.options[0], 1);
    const { ignoreExpressions } = settingsOf(context.options[0]);
    let classes = 0;
    return {
      ClassDeclaration() {
        classes++;
      },
      ClassExpression() {
        if (!ignoreExpressions) classes++;
      },
      "Program:exit"({ body }) {
        if (classes <= max) return;
        context.report({
          range: [body[0]!.range[0], body.at(-1)!.range[1]],
          messageId: "tooMany",
          data: { classes, max },
        });
      },
    };
  },
});
