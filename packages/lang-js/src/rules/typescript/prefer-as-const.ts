import type { Node, TSAsExpression, TSTypeAnnotation, TSTypeAssertion } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `as const` instead of a type that repeats a literal",
      why: "The value is then written only once, so the type always matches it.",
      bad: ['let mode = "dark" as "dark";', "let size: 2 = 2;"],
      good: ['let mode = "dark" as const;'],
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      repeated: "This type repeats the value. Use `as const`.",
      asConst: "Replace the annotation with `as const`.",
    },
  },
  create(context) {
    function checkAssertion({ expression, typeAnnotation: node }: TSAsExpression | TSTypeAssertion): void {
      if (!repeats(node, expression)) return;
      const range = rangeWithParentheses(context.sourceCode, node);
      context.report({ node, messageId: "repeated", fix: () => ({ range, text: "const" }) });
    }

    function checkAnnotation(annotation: TSTypeAnnotation | null | undefined, value: Node | null | undefined): void {
      if (!annotation || !value || !repeats(annotation.typeAnnotation, value)) return;
      context.report({
        node: annotation.typeAnnotation,
        messageId: "repeated",
        suggest: [
          {
            messageId: "asConst",
            fix: (fixer) => [fixer.remove(annotation), fixer.insertTextAfter(value, " as const")],
          },
        ],
      });
    }

    return {
      TSAsExpression: checkAssertion,
      TSTypeAssertion: checkAssertion,
      PropertyDefinition: ({ typeAnnotation, value }) => checkAnnotation(typeAnnotation, value),
      VariableDeclarator: ({ id, init }) => checkAnnotation(id.typeAnnotation, init),
    };
  },
});

function repeats(type: Node, value: Node): boolean {
  return (
    value.type === "Literal" &&
    type.type === "TSLiteralType" &&
    type.literal.type === "Literal" &&
    type.literal.raw === value.raw
  );
}
