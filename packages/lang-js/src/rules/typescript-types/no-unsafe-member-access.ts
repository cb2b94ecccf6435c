import * as z from "zod/mini";
import type { MemberExpression, Node } from "../../ast/index.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isAny } from "../../types/questions/parts.js";
import { describeValue } from "./unsafe-values.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow using a property of a value of type `any`",
      why: "The compiler does not check that the property exists, and its value is `any` too.",
      bad: ['const order = JSON.parse("{}");\nconsole.log(order.total);', "declare const key: any;\n[1, 2][key];"],
      good: ['const order = JSON.parse("{}") as { total: number };\nconsole.log(order.total);'],
    },
    schema: z.tuple([
      z.strictObject({
        allowOptionalChaining: z.boolean().check(z.describe("Whether an access with `?.` is allowed.")),
      }),
    ]),
    defaultOptions: [{ allowOptionalChaining: false }],
    messages: {
      object: "This uses `{{key}}` of {{value}}, so the compiler cannot check it.",
      key: "This key is {{value}}, so the compiler cannot check it.",
    },
  },
  create(context, types) {
    const [{ allowOptionalChaining }] = context.options;
    const isAllowed = (node: MemberExpression): boolean => allowOptionalChaining && node.optional;
    const isUnchecked = (node: Node): boolean =>
      node.type === "MemberExpression" && !isAllowed(node) && isAny(types.typeOf(node.object));

    function report(messageId: "object" | "key", { property }: MemberExpression, culprit: Node): void {
      const data = { key: context.sourceCode.getText(property), value: describeValue(types, types.typeOf(culprit)) };
      context.report({ node: property, messageId, data });
    }

    return {
      MemberExpression(node) {
        if (!types.isTrusted || isAllowed(node) || namesType(node)) return;
        // In `value.a.b.c`, only the first step is news.
        if (isUnchecked(node) && !isUnchecked(node.object)) report("object", node, node.object);
        if (node.computed && node.property.type !== "Literal" && isAny(types.typeOf(node.property)))
          report("key", node, node.property);
      },
    };
  },
});

/** The `a.B` of `implements a.B` is written as an expression, but is none. */
function namesType({ parent }: MemberExpression): boolean {
  if (parent.type === "MemberExpression") return namesType(parent);
  return parent.type === "TSClassImplements" || parent.type === "TSInterfaceHeritage";
}
