import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { overloadSets } from "../../helpers/typescript/overloads.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the overloads of a function or method to stand together",
      why: "A reader who finds one signature does not look for more of them further down.",
      bad: ["interface Store { read(): Data; close(): void; read(key: string): Value }"],
      good: ["interface Store { read(): Data; read(key: string): Value; close(): void }"],
    },
    schema: z.tuple([
      z.strictObject({
        ignoreAccessors: z.boolean().check(z.describe("Whether a getter may stand apart from its setter.")),
      }),
    ]),
    defaultOptions: [{ ignoreAccessors: false }],
    messages: { apart: "Move this next to the declaration of `{{name}}` on line {{line}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ ignoreAccessors }] = context.options;
    return {
      Program() {
        for (const set of overloadSets(sourceCode)) {
          const siblings = sourceCode.getChildren(set[0]!.item.parent!);
          const overloads = set.filter(({ isAccessor }) => !(ignoreAccessors && isAccessor));
          for (const [index, { item, name }] of overloads.entries()) {
            const previous = overloads[index - 1]?.item;
            if (!previous || siblings[siblings.indexOf(item) - 1] === previous) continue;
            context.report({
              node: item,
              messageId: "apart",
              data: { name, line: sourceCode.getLineInFile(previous) },
            });
          }
        }
      },
    };
  },
});
