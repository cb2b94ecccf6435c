import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isStaticTemplate, stringValueOf } from "../../helpers/syntax/literals.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";

const BITWISE = new Set(["~", "&", "|", "^", "<<", ">>", ">>>"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the value of an enum member to be a literal",
      why: "In an enum, a name means a member of that enum before it means a variable, so a computed value can surprise.",
      bad: ["enum Limit { Default = size * 2 }"],
      good: [
        "enum Limit { Default = 20 }",
        {
          code: "enum Mode { Read = 1 << 0, Write = 1 << 1, Both = Read | Write }",
          options: [{ allowBitwiseExpressions: true }],
        },
      ],
    },
    schema: z.tuple([
      z.strictObject({
        allowBitwiseExpressions: z
          .boolean()
          .check(z.describe("Whether to allow bitwise operators on literals and on the enum's own members.")),
      }),
    ]),
    defaultOptions: [{ allowBitwiseExpressions: false }],
    messages: { computed: "Give `{{name}}` a literal value." },
  },
  create(context) {
    const [{ allowBitwiseExpressions }] = context.options;

    /** The members of the enum count as literals where `isFlag` says that they stand under a bitwise operator. */
    function isLiteral(node: AST.Node, own: AST.TSEnumDeclaration, isFlag: boolean): boolean {
      if (node.type !== "UnaryExpression" && node.type !== "BinaryExpression") {
        return node.type === "Literal" || isStaticTemplate(node) || (isFlag && isMemberOf(own, node));
      }
      const isBitwise = allowBitwiseExpressions && BITWISE.has(node.operator);
      const isSign = node.type === "UnaryExpression" && (node.operator === "-" || node.operator === "+");
      const operands = context.sourceCode.getChildren(node);
      return (isBitwise || isSign) && operands.every((operand) => isLiteral(operand, own, isFlag || isBitwise));
    }

    return {
      TSEnumMember({ id, initializer, parent }) {
        if (!initializer || isLiteral(initializer, parent.parent, false)) return;
        context.report({ node: id, messageId: "computed", data: { name: nameOf(id) } });
      },
    };
  },
});

function nameOf(node: AST.Node): string | undefined {
  return node.type === "Identifier" ? node.name : stringValueOf(node);
}

function isMemberOf({ id, body }: AST.TSEnumDeclaration, node: AST.Node): boolean {
  const isQualified = node.type === "MemberExpression" && isIdentifierNamed(node.object, id.name);
  const name = isQualified ? staticPropertyName(node) : nameOf(node);
  return name !== undefined && body.members.some((member) => nameOf(member.id) === name);
}
