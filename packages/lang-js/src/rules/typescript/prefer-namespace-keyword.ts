import { defineRule } from "../../define-rule.js";
import { indexOfCode } from "../../helpers/text/scan.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `namespace` instead of `module` for a namespace",
      why: "The old keyword is deprecated, and reads as if it declared an ES module.",
      bad: ["module Shapes {}"],
      good: ["namespace Shapes {}", 'declare module "shapes" {}'],
      recommended: true,
    },
    fixable: "code",
    messages: { keyword: "Declare a namespace with `namespace`, not with `module`." },
  },
  create(context) {
    return {
      TSModuleDeclaration(node) {
        if (node.kind !== "module" || node.id.type === "Literal") return;
        const start = indexOfCode(context.sourceCode, "module", node.range[0]);
        context.report({
          node,
          messageId: "keyword",
          fix: (fixer) => fixer.replaceTextRange([start, start + "module".length], "namespace"),
        });
      },
    };
  },
});
