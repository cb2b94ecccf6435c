import { isExecutableDefinitionNode, Kind } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { headOf } from "../../syntax/nodes.js";
import { describe } from "../wording.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require each operation and fragment to be in its own document",
      why: "Each definition is then easy to find by its file name, and is bundled only where it is used.",
      bad: ["query Viewer { viewer { id } }\nquery Users { users { id } }"],
      good: ["query Viewer { viewer { id } }"],
    },
    messages: { extra: "Move the {{what}} to its own document." },
    schema: z.tuple([
      z.strictObject({
        ignore: z
          .array(z.enum(["fragment", "query", "mutation", "subscription"]))
          .check(
            z.describe(
              "The kinds of definition that may share a document with others: `fragment`, `query`, `mutation` or `subscription`.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ ignore: [] }],
  },
  create(context) {
    const [{ ignore }] = context.options;
    return {
      Document({ definitions }) {
        const counted = definitions
          .filter(isExecutableDefinitionNode)
          .filter((node) => !ignore.includes(node.kind === Kind.FRAGMENT_DEFINITION ? "fragment" : node.operation));
        for (const node of counted.slice(1))
          context.report({ range: headOf(node), messageId: "extra", data: { what: describe(node) } });
      },
    };
  },
});
