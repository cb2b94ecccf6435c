import { isExecutableDefinitionNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { headOf } from "../../syntax/nodes.js";
import { describe } from "../wording.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Allow only operations and fragments in a document",
      why: "A server rejects a request that contains type definitions. The files of the schema itself are not checked.",
      bad: ["type User { id: ID }"],
      good: ["query Viewer { viewer { id } }"],
    },
    messages: { notExecutable: "The {{what}} cannot be executed. Move it to the schema." },
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    return {
      Document({ definitions }) {
        const others = definitions.filter((node) => !isExecutableDefinitionNode(node));
        if (others.length === 0 || services.loadedSchema?.documents.get(services.document.path)) return;
        for (const node of others)
          context.report({ range: headOf(node), messageId: "notExecutable", data: { what: describe(node) } });
      },
    };
  },
});
