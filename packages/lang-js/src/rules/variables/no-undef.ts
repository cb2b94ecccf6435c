import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { isReferenceInType } from "../../helpers/scopes/variables.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow names that are neither declared nor known as globals",
      why: "Such a name is usually a typo or a missing import, and reading it throws.",
      bad: ["const total = 1; totl + 1;", { code: 'typeof missing === "string";', options: [{ typeof: true }] }],
      good: ["const total = 1; total + 1;", "/* global jQuery */ jQuery();", 'typeof missing === "string";'],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        typeof: z
          .boolean()
          .check(z.describe("Whether to also report an undefined name after `typeof`, where it does not throw.")),
      }),
    ]),
    defaultOptions: [{ typeof: false }],
    messages: { undeclared: "`{{name}}` is not defined. Declare it, import it or list it in `globals`." },
  },
  create(context) {
    if (context.embedding?.region.hasUnseenPeers) return {};
    const [options] = context.options;
    return {
      "Program:exit"() {
        for (const reference of context.sourceCode.scopeManager.globalScope.through) {
          // Types also come from declaration files, which only the compiler sees.
          if (isReferenceInType(reference)) continue;
          const { parent, name } = reference.identifier;
          if (!options.typeof && isUnary(parent, "typeof")) continue;
          context.report({ node: reference.identifier, messageId: "undeclared", data: { name } });
        }
      },
    };
  },
});
