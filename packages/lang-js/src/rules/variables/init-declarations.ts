import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasDeclare } from "../../helpers/typescript/ambient.js";
import { isLoop } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow an initial value in a variable's declaration",
      why: "A variable that starts with a value is never read as `undefined` by accident.",
      bad: ["let total;", { code: "let total = 0;", options: ["never"] }],
      good: ["let total = 0;", { code: "let total;", options: ["never"] }],
    },
    schema: z.tuple([
      z
        .enum(["always", "never"])
        .check(z.describe("`always` requires an initial value. `never` disallows one for `var` and `let`.")),
      z.optional(
        z.strictObject({
          ignoreForLoopInit: z
            .optional(z.boolean())
            .check(
              z.describe("With `never`, whether to allow a value in the head of a loop, as in `for (let i = 0; …)`."),
            ),
        }),
      ),
    ]),
    defaultOptions: ["always"],
    messages: {
      always: "Give `{{name}}` an initial value in its declaration.",
      never: "Declare `{{name}}` without a value, and assign to it in a separate statement.",
    },
  },
  create(context) {
    const [style, settings] = context.options;
    return {
      VariableDeclarator(node) {
        const { id, parent: declaration } = node;
        if (id.type !== "Identifier") return;
        const loop = isLoop(declaration.parent) ? declaration.parent : undefined;
        const isInHead = loop !== undefined && loop.body !== declaration;
        const hasValue = isInHead || node.init != null;
        const mayWait =
          (declaration.kind === "var" || declaration.kind === "let") && !(isInHead && settings?.ignoreForLoopInit);
        const isWrong = style === "always" ? !hasValue : hasValue && mayWait;
        if (isWrong && !isAmbient(declaration)) context.report({ node, messageId: style, data: { name: id.name } });
      },
    };
  },
});

function isAmbient(declaration: AST.VariableDeclaration): boolean {
  for (let node: AST.Node | null = declaration; node; node = node.parent) {
    if (hasDeclare(node)) return true;
  }
  return false;
}
