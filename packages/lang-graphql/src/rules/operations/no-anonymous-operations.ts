import { Kind } from "graphql";
import { defineRule } from "../../define-rule.js";
import { isIncomplete } from "../../syntax/nodes.js";
import { toCase } from "../naming/letter-case.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require each operation to have a name",
      why: "Logs, caches and code generators tell operations apart by their names.",
      bad: ["query { viewer { id } }"],
      good: ["query Viewer { viewer { id } }"],
    },
    messages: { anonymous: "Give this {{operation}} a name.", name: "Name it `{{name}}`." },
    hasSuggestions: true,
  },
  create(context) {
    const { sourceCode } = context;
    return {
      OperationDefinition(node) {
        if (node.name || isIncomplete(node)) return;
        const field = node.selectionSet.selections.find((selection) => selection.kind === Kind.FIELD);
        const name =
          toCase((field?.alias ?? field?.name)?.value ?? "", "PascalCase").replace(/^\d+/, "") ||
          toCase(node.operation, "PascalCase");
        const first = node.description ? sourceCode.getTokenAfter(node.description)! : sourceCode.getFirstToken(node)!;
        context.report({
          node: first,
          messageId: "anonymous",
          data: { operation: node.operation },
          suggest: [
            {
              messageId: "name",
              data: { name },
              fix: (fixer) =>
                first.value === "{"
                  ? fixer.insertTextBefore(first, `query ${name} `)
                  : fixer.insertTextAfter(first, ` ${name}`),
            },
          ],
        });
      },
    };
  },
});
