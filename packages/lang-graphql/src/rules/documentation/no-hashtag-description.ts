import { isExecutableDefinitionNode, isTypeSystemDefinitionNode, type ASTNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { commentsAbove, isPragma } from "../../syntax/comments.js";
import { describe } from "../wording.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a `#` comment in the place of a description",
      why: "Editors and generated docs show descriptions, but not comments. A comment that has a blank line below it is allowed.",
      bad: ["# A person\ntype User { id: ID }"],
      good: ['"A person"\ntype User { id: ID }', "# Accounts\n\ntype User { id: ID }"],
    },
    messages: {
      comment:
        "Clients cannot see this comment about the {{what}}. Make it a description, or put a blank line below it.",
      convert: "Change the comment to a description.",
    },
    hasSuggestions: true,
  },
  create(context) {
    const { sourceCode } = context;

    function check(node: ASTNode, canBeDescribed: boolean): void {
      const comments = commentsAbove(node);
      const last = comments.at(-1);
      if (!last || isPragma(last) || ("description" in node && node.description)) return;

      const prose = comments.slice(comments.findLastIndex(isPragma) + 1);
      const lines = prose.map(({ value }) => value.trim().replaceAll('"""', '\\"""'));
      const lineBreak =
        sourceCode.lineEnd + sourceCode.text.slice(last.start - last.column + 1, last.start).replace(/\S/g, "");
      const description =
        lines.length === 1 && !/["\\]$/.test(lines[0]!)
          ? `"""${lines[0]}"""`
          : ['"""', ...lines, '"""'].join(lineBreak);
      context.report({
        range: [last.start, last.end],
        messageId: "comment",
        data: { what: describe(node) },
        suggest: canBeDescribed
          ? [{ messageId: "convert", fix: (fixer) => fixer.replaceTextRange([prose[0]!.start, last.end], description) }]
          : [],
      });
    }

    if (sourceCode.getAllComments().length === 0) return {};
    return {
      Document({ definitions }) {
        for (const node of definitions)
          if (!isExecutableDefinitionNode(node)) check(node, isTypeSystemDefinitionNode(node));
      },
      "FieldDefinition, InputValueDefinition, EnumValueDefinition": (node: ASTNode) => check(node, true),
    };
  },
});
