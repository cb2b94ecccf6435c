import type { Fix, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node, NodeOfType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { indexOfCode } from "../../helpers/text/scan.js";
import { hasSpace, sideAfter, sideBefore } from "./gaps.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require spaces around infix operators",
      why: "Without spaces, it is hard to see where an operator ends and its operands begin.",
      bad: ["total=price*count;", "const size = big?2:1;"],
      good: ["total = price * count;", { code: "const whole = x|0;", options: [{ int32Hint: true }] }],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z.strictObject({
        int32Hint: z
          .boolean()
          .check(z.describe("Whether to allow `value|0`, which converts to a 32-bit integer, without spaces.")),
      }),
    ]),
    defaultOptions: [{ int32Hint: false }],
    messages: { cramped: "Put a space on each side of `{{operator}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;
    const [{ int32Hint }] = context.options;

    function check(left: Node, operator: string): void {
      const start = indexOfCode(sourceCode, operator, left.range[1]);
      const range: Range = [start, start + operator.length];
      if (text[start - 1] === " " && text[range[1]] === " ") return;
      const gaps = [sideBefore(sourceCode, range).gap, sideAfter(sourceCode, range).gap];
      if (gaps.every((gap) => hasSpace(sourceCode, gap))) return;
      // A side that has a comment is left, because the space could belong on either side of that.
      const [before, after] = gaps.map((gap) => (gap[0] === gap[1] ? " " : ""));
      const fix = (): Fix | null => (before || after ? { range, text: before + operator + after } : null);
      context.report({ range, messageId: "cramped", data: { operator }, fix });
    }

    function checkUnlessHint(node: Node, left: Node, operator: string): void {
      if (!int32Hint || !text.endsWith("|0", node.range[1])) check(left, operator);
    }

    function checkBinary(node: NodeOfType<"AssignmentExpression" | "BinaryExpression" | "LogicalExpression">): void {
      checkUnlessHint(node, node.left, node.operator);
    }

    function checkField(node: NodeOfType<"PropertyDefinition" | "AccessorProperty">): void {
      if (node.value) check(node.typeAnnotation ?? node.key, "=");
    }

    function checkBranches(test: Node, consequent: Node): void {
      check(test, "?");
      check(consequent, ":");
    }

    function checkTypes(types: Node[], operator: string): void {
      for (const type of types.slice(0, -1)) check(type, operator);
    }

    return {
      AssignmentExpression: checkBinary,
      BinaryExpression: checkBinary,
      LogicalExpression: checkBinary,
      AssignmentPattern: (node) => checkUnlessHint(node, node.left, "="),
      ConditionalExpression: (node) => checkBranches(node.test, node.consequent),
      VariableDeclarator(node) {
        if (node.init) check(node.id, "=");
      },
      PropertyDefinition: checkField,
      AccessorProperty: checkField,
      TSConditionalType: (node) => checkBranches(node.extendsType, node.trueType),
      TSEnumMember(node) {
        if (node.initializer) check(node.id, "=");
      },
      TSIntersectionType: (node) => checkTypes(node.types, "&"),
      TSTypeAliasDeclaration: (node) => check(node.typeParameters ?? node.id, "="),
      TSUnionType: (node) => checkTypes(node.types, "|"),
    };
  },
});
