import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isStaticTemplate, stringValueOf } from "../../helpers/syntax/literals.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";

/** In an operator's outline, `_` stands for an operand. */
const SIGNS = ["+_", "-_"];
const BITWISE = ["~_", "_&_", "_|_", "_^_", "_<<_", "_>>_", "_>>>_"];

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
    const allowed = context.options[0].allowBitwiseExpressions ? [...SIGNS, ...BITWISE] : SIGNS;
    return {
      TSEnumMember({ id, initializer, parent }) {
        if (!initializer) return;
        const { operators, operands } = partsOf(context.sourceCode, initializer);
        const combinesFlags = operators.some((operator) => BITWISE.includes(operator));
        const isPlain = (operand: AST.Node): boolean =>
          operand.type === "Literal" ||
          isStaticTemplate(operand) ||
          (combinesFlags && isMemberOf(parent.parent, operand));
        if (operators.every((operator) => allowed.includes(operator)) && operands.every(isPlain)) return;
        context.report({ node: id, messageId: "computed", data: { name: nameOf(id) } });
      },
    };
  },
});

/** The outlines of all operators in a calculation, and the operands that they start from. */
function partsOf(sourceCode: SourceCode, calculation: AST.Node): { operators: string[]; operands: AST.Node[] } {
  const operators: string[] = [];
  const operands: AST.Node[] = [];
  const nodes = [calculation];
  for (const node of nodes) {
    if ("operator" in node) {
      operators.push("left" in node ? `_${node.operator}_` : `${node.operator}_`);
      nodes.push(...sourceCode.getChildren(node));
    } else operands.push(node);
  }
  return { operators, operands };
}

function nameOf(node: AST.Node): string | undefined {
  return node.type === "Identifier" ? node.name : stringValueOf(node);
}

function isMemberOf({ id, body }: AST.TSEnumDeclaration, node: AST.Node): boolean {
  const isQualified = node.type === "MemberExpression" && isIdentifierNamed(node.object, id.name);
  const name = isQualified ? staticPropertyName(node) : nameOf(node);
  return name !== undefined && body.members.some((member) => nameOf(member.id) === name);
}
