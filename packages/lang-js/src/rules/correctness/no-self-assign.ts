import * as z from "zod/mini";
import type { ArrayExpression, ArrayPattern, Node, ObjectExpression, ObjectPattern } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isSamePlace } from "../../helpers/syntax/access-paths.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isLogicalAssignmentOperator } from "../../helpers/syntax/operators.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";
import { triggersUpdate } from "../../helpers/scopes/reactivity.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning something to itself",
      why: "Such an assignment has no effect. Usually another name was meant on one side.",
      bad: ["width = width;", "[a, b] = [a, c];"],
      good: ["[a, b] = [b, a];", { code: "frame.src = frame.src;", options: [{ props: false }] }],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        props: z.boolean().check(z.describe("Whether to also check properties, as in `user.name = user.name`.")),
      }),
    ]),
    defaultOptions: [{ props: true }],
    messages: { toItself: "This assignment changes nothing, because `{{name}}` is on both sides." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ props }] = context.options;

    function compare(target: Node, value: Node): void {
      if (target.type === "ArrayPattern" && value.type === "ArrayExpression") return compareArrays(target, value);
      if (target.type === "ObjectPattern" && value.type === "ObjectExpression") return compareObjects(target, value);
      const isComparable =
        target.type === "Identifier"
          ? value.type === "Identifier"
          : props && target.type === "MemberExpression" && skipChain(value).type === "MemberExpression";
      if (isComparable && isSamePlace(target, value))
        context.report({ node: value, messageId: "toItself", data: { name: sourceCode.getText(value) } });
    }

    function compareArrays(targets: ArrayPattern, { elements }: ArrayExpression): void {
      for (const [index, value] of elements.entries()) {
        const target = targets.elements[index];
        if (value?.type === "SpreadElement") {
          // What follows a spread has no known position.
          if (target?.type === "RestElement" && index === elements.length - 1) compare(target.argument, value.argument);
          return;
        }
        if (target && value) compare(target, value);
      }
    }

    function compareObjects(targets: ObjectPattern, { properties }: ObjectExpression): void {
      const values = new Map<string | undefined, Node[]>();
      for (const property of properties) {
        if (property.type === "SpreadElement") {
          values.clear();
        } else {
          const name = staticPropertyName(property);
          if (name !== undefined) values.set(name, [...(values.get(name) ?? []), property.value]);
        }
      }
      for (const target of targets.properties) {
        if (target.type !== "Property") continue;
        for (const value of values.get(staticPropertyName(target)) ?? []) compare(target.value, value);
      }
    }

    return {
      AssignmentExpression(node) {
        const { left, operator, right } = node;
        if (triggersUpdate(context, node)) return;
        if (operator === "=" || isLogicalAssignmentOperator(operator)) compare(left, right);
      },
    };
  },
});
