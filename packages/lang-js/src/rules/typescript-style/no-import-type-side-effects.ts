import type { Fix, Fixer } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { isTypeOnly } from "../../helpers/typescript/type-imports.js";
import { removeKeyword } from "./keywords.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `import type` where every imported name is marked `type`",
      why: 'Under `verbatimModuleSyntax`, the compiler turns `import { type A } from "a"` into `import {} from "a"`, which still runs the module.',
      bad: ['import { type User, type Role } from "./user";'],
      good: ['import type { User, Role } from "./user";', 'import { type User, load } from "./user";'],
    },
    fixable: "code",
    messages: { loads: "This import has only types, but may still run the module. Write `import type`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      ImportDeclaration(node) {
        const { specifiers, attributes } = node;
        if (specifiers.length === 0 || !specifiers.every(isTypeOnly)) return;
        const fix = (fixer: Fixer): Fix[] => [
          fixer.insertTextAfter(sourceCode.getFirstToken(node)!, " type"),
          ...specifiers.map((specifier) => removeKeyword(sourceCode, sourceCode.getFirstToken(specifier)!)),
        ];
        // Attributes are not allowed after `import type`.
        context.report({ node, messageId: "loads", fix: attributes.length > 0 ? null : fix });
      },
    };
  },
});
