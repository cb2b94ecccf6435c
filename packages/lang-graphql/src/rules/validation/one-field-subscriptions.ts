import { Kind, type FieldNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { headOf, hasHole } from "../../syntax/nodes.js";
import { describe } from "../wording.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a subscription to select exactly one root field",
      why: "A subscription follows one stream of events. Introspection fields such as `__typename` have no stream.",
      bad: ["subscription Added { userAdded { id } postAdded { id } }"],
      good: ["subscription Added { userAdded { id } }"],
      recommended: true,
    },
    messages: {
      several: "The {{operation}} selects more than one root field.",
      introspection: "The {{operation}} cannot have `{{name}}` as its root field.",
    },
  },
  create(context) {
    const { siblings } = context.sourceCode.parserServices;
    return {
      OperationDefinition(node) {
        if (node.operation !== "subscription") return;
        const fields = new Map<string, FieldNode>();
        const sets = new Set([node.selectionSet]);
        for (const { selections } of sets) {
          for (const selection of selections) {
            if (selection.kind !== Kind.FIELD) {
              const fragment =
                selection.kind === Kind.INLINE_FRAGMENT ? selection : siblings.getFragment(selection.name.value);
              if (fragment) sets.add(fragment.selectionSet);
            } else if (!hasHole(selection.alias ?? selection.name) && !hasHole(selection.name)) {
              fields.set((selection.alias ?? selection.name).value, selection);
            }
          }
        }

        const report = (field: FieldNode, messageId: "several" | "introspection"): void => {
          const data = { operation: describe(node), name: field.name.value };
          context.report({ range: headOf(siblings.isLocal(field) ? field : node), messageId, data });
        };
        const [, second] = fields.values();
        if (second) report(second, "several");
        for (const field of fields.values()) if (field.name.value.startsWith("__")) report(field, "introspection");
      },
    };
  },
});
