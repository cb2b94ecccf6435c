import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

const ARITHMETIC = /^(?:[-+/%]|\*\*?)=?$/;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an optional chain in a place where `undefined` causes an error",
      why: "When the chain stops early, it gives `undefined`. The code around it then throws the error that `?.` should have prevented.",
      bad: [
        "const { name } = response?.user;",
        { code: "const next = page?.number + 1;", options: [{ disallowArithmeticOperators: true }] },
      ],
      good: ["const { name } = response?.user ?? {};"],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        disallowArithmeticOperators: z
          .boolean()
          .check(z.describe("Whether to also report an optional chain in arithmetic, as in `item?.price * 2`.")),
      }),
    ]),
    defaultOptions: [{ disallowArithmeticOperators: false }],
    messages: {
      throws: "This optional chain can give `undefined`, which makes the code around it throw.",
      givesNaN: "This optional chain can give `undefined`, which makes the calculation give `NaN`.",
    },
  },
  create(context) {
    const [{ disallowArithmeticOperators }] = context.options;
    return {
      ChainExpression(node) {
        let value: Node = node;
        while (passesUndefined(value.parent!, value)) value = value.parent!;
        if (needsObject(value.parent!, value)) context.report({ node, messageId: "throws" });
        else if (disallowArithmeticOperators && needsNumber(value.parent!))
          context.report({ node, messageId: "givesNaN" });
      },
    };
  },
});

/** A type assertion does not count: with it the author vouches for the value. */
function passesUndefined(parent: Node, node: Node): boolean {
  switch (parent.type) {
    case "AwaitExpression":
      return true;
    case "LogicalExpression":
      return parent.operator === "&&" || parent.right === node;
    case "ConditionalExpression":
      return parent.test !== node;
    case "SequenceExpression":
      return parent.expressions.at(-1) === node;
    default:
      return false;
  }
}

function needsObject(parent: Node, node: Node): boolean {
  switch (parent.type) {
    case "MemberExpression":
      return parent.object === node && !parent.optional;
    case "CallExpression":
      return parent.callee === node && !parent.optional;
    case "NewExpression":
      return parent.callee === node;
    case "TaggedTemplateExpression":
    case "ClassDeclaration":
    case "ClassExpression":
    case "ForOfStatement":
    case "WithStatement":
      return true;
    case "SpreadElement":
      return parent.parent.type !== "ObjectExpression";
    case "BinaryExpression":
      return parent.right === node && (parent.operator === "in" || parent.operator === "instanceof");
    case "VariableDeclarator":
      return parent.id.type !== "Identifier";
    case "AssignmentExpression":
    case "AssignmentPattern":
      return parent.left.type === "ObjectPattern" || parent.left.type === "ArrayPattern";
    default:
      return false;
  }
}

function needsNumber(parent: Node): boolean {
  const hasOperator =
    parent.type === "UnaryExpression" || parent.type === "BinaryExpression" || parent.type === "AssignmentExpression";
  return hasOperator && ARITHMETIC.test(parent.operator);
}
