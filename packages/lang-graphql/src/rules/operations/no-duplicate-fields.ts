import { Kind, type ASTNode, type NameNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { removal } from "../removal.js";
import { repeatsIn } from "../repeats.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow repeating a field in a selection set, an argument of a field, or a variable",
      why: "The duplicate has no effect, or another name was meant.",
      bad: ["{ viewer { name, name } }"],
      good: ["{ viewer { id, name } }"],
    },
    messages: { repeated: "The {{noun}} `{{name}}` is already in this list.", remove: "Remove the duplicate." },
    hasSuggestions: true,
  },
  create(context) {
    const { sourceCode } = context;

    function check<N extends ASTNode>(
      nodes: readonly N[] | undefined,
      noun: string,
      keyOf: (node: N) => NameNode,
    ): void {
      if (!nodes || nodes.length < 2) return;
      for (const [node, first] of repeatsIn(nodes, (node) => keyOf(node).value)) {
        const isCopy = sourceCode.getText(node) === sourceCode.getText(first);
        const suggest = isCopy ? ([{ messageId: "remove", fix: removal(node) }] as const) : [];
        context.report({ node: keyOf(node), messageId: "repeated", data: { noun, name: keyOf(node).value }, suggest });
      }
    }

    return {
      OperationDefinition: (node) => check(node.variableDefinitions, "variable", ({ variable }) => variable.name),
      Field: (node) => check(node.arguments, "argument", ({ name }) => name),
      SelectionSet({ selections }) {
        check(
          selections.filter((node) => node.kind === Kind.FIELD),
          "field",
          ({ alias, name }) => alias ?? name,
        );
      },
    };
  },
});
