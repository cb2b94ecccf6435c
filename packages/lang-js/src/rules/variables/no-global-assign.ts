import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { reassignmentsOf } from "../../helpers/scopes/variables.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow assigning to read-only globals",
      why: "The assignment affects all other code in the program, which relies on the original value.",
      bad: ["Object = null;", "/* global config:readonly */ config = {};"],
      good: ["/* global config:writable */ config = {};", { code: "Map = null;", options: [{ exceptions: ["Map"] }] }],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        exceptions: z.array(z.string()).check(z.describe("The read-only globals that may be assigned to.")),
      }),
    ]),
    defaultOptions: [{ exceptions: [] }],
    messages: { readOnly: "The global `{{name}}` is read-only. Do not assign to it." },
  },
  create(context) {
    const [{ exceptions }] = context.options;
    return {
      Program() {
        for (const variable of context.sourceCode.scopeManager.globalScope.variables) {
          if (variable.writeable !== false || exceptions.includes(variable.name)) continue;
          for (const { identifier } of reassignmentsOf(variable)) {
            context.report({ node: identifier, messageId: "readOnly", data: { name: variable.name } });
          }
        }
      },
    };
  },
});
