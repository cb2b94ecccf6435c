import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { type Accessor, headRangeOf, isAccessor, keyOf } from "./accessors.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a property's getter and setter to be next to each other",
      why: "They are one property, and whoever changes one should see the other.",
      bad: ["const box = { get size() { return n; }, name, set size(value) { n = value; } };"],
      good: ["const box = { get size() { return n; }, set size(value) { n = value; }, name };"],
    },
    schema: z.tuple([
      z
        .enum(["anyOrder", "getBeforeSet", "setBeforeGet"])
        .check(
          z.describe(
            "`getBeforeSet` requires the getter first, `setBeforeGet` requires the setter first, and `anyOrder` allows both.",
          ),
        ),
      z.strictObject({
        enforceForTSTypes: z.boolean().check(z.describe("Whether to also check interfaces and object types.")),
      }),
    ]),
    defaultOptions: ["anyOrder", { enforceForTSTypes: false }],
    messages: {
      apart: "Move this {{kind}}ter next to its {{other}}ter.",
      order: "Move this {{kind}}ter before its {{other}}ter.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [order, { enforceForTSTypes }] = context.options;

    function check(members: readonly AST.Node[]): void {
      if (!members.some(isAccessor)) return;
      const byKey = new Map<string, { accessor: Accessor; index: number }[]>();
      members.forEach((accessor, index) => {
        if (!isAccessor(accessor)) return;
        const key = keyOf(sourceCode, accessor);
        byKey.set(key, [...(byKey.get(key) ?? []), { accessor, index }]);
      });
      for (const [first, second, duplicate] of byKey.values()) {
        if (!first || !second || duplicate || first.accessor.kind === second.accessor.kind) continue;
        const { kind } = second.accessor;
        const isApart = second.index - first.index > 1;
        if (!isApart && !order.startsWith(kind)) continue;
        const data = { kind, other: first.accessor.kind };
        context.report({
          range: headRangeOf(sourceCode, second.accessor),
          messageId: isApart ? "apart" : "order",
          data,
        });
      }
    }

    return {
      ObjectExpression: ({ properties }) => check(properties),
      ClassBody: ({ body }) => check(body),
      TSInterfaceBody({ body }) {
        if (enforceForTSTypes) check(body);
      },
      TSTypeLiteral({ members }) {
        if (enforceForTSTypes) check(members);
      },
    };
  },
});
