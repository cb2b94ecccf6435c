import { defineRule } from "../../define-rule.js";
import { headOf, hasHole, isIncomplete } from "../../syntax/nodes.js";
import { describe } from "../wording.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require an operation to declare the variables that it and its fragments use",
      why: "The server rejects the whole operation.",
      bad: ["query User { user(id: $id) { id } }"],
      good: ["query User($id: ID!) { user(id: $id) { id } }"],
      recommended: true,
    },
    messages: {
      undeclared: "The {{operation}} does not declare `${{name}}`.",
      undeclaredInFragment: "The {{operation}} does not declare `${{name}}`, which the {{fragment}} uses.",
    },
  },
  create(context) {
    const { scopeManager, parserServices } = context.sourceCode;
    const { siblings } = parserServices;
    return {
      OperationDefinition(node) {
        if (isIncomplete(node)) return;
        const scope = scopeManager.acquire(node);
        const operation = describe(node);
        for (const use of scope.through) {
          context.report({ node: use, messageId: "undeclared", data: { operation, name: use.name.value } });
        }
        for (const { scope: inner, via } of siblings.reachOf(scope).fragments) {
          for (const use of inner.through) {
            if (scope.set.has(use.name.value) || hasHole(use) || isIncomplete(inner.block)) continue;
            const data = { operation, name: use.name.value, fragment: describe(inner.block) };
            context.report({
              range: headOf(siblings.isLocal(use) ? use : via),
              messageId: "undeclaredInFragment",
              data,
            });
          }
        }
      },
    };
  },
});
