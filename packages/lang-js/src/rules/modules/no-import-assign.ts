import { defineRule } from "../../define-rule.js";
import { reassignmentsOf } from "../../helpers/scopes/variables.js";
import { mutationOf, writerOf } from "../../helpers/scopes/writers.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning to an import",
      why: "Imported names and the members of a namespace import are read-only, so the assignment throws.",
      bad: [
        'import { limit } from "./config.js"; limit = 5;',
        'import * as config from "./config.js"; config.limit = 5;',
      ],
      good: ['import config from "./config.js"; config.limit = 5;'],
      recommended: true,
    },
    messages: {
      binding: "`{{name}}` is an import, so it cannot be reassigned.",
      member: "`{{name}}` is a namespace import, so its members cannot be changed.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      ImportDeclaration(declaration) {
        for (const { identifier } of sourceCode.getDeclaredVariables(declaration).flatMap(reassignmentsOf)) {
          const node = writerOf(identifier) ?? identifier;
          context.report({ node, messageId: "binding", data: { name: identifier.name } });
        }
      },
      ImportNamespaceSpecifier(specifier) {
        for (const { identifier } of sourceCode
          .getDeclaredVariables(specifier)
          .flatMap(({ references }) => references)) {
          const node = mutationOf(sourceCode, identifier);
          if (node) context.report({ node, messageId: "member", data: { name: identifier.name } });
        }
      },
    };
  },
});
