import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { isPartOfCall, isPredefined, type Name, nameListeners, spellingOf, useOf } from "./name-uses.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the names that you list",
      why: "Names such as `data` and `tmp` fit anything, and so tell the reader nothing.",
      bad: [{ code: "const data = load();", options: ["data", "tmp"] }],
      good: [{ code: "const orders = response.data;", options: ["data", "tmp"] }],
    },
    schema: z.array(z.string().check(z.describe("A name to disallow."))),
    defaultOptions: [],
    messages: { denied: "The project does not allow the name `{{name}}`. Choose another." },
  },
  create(context) {
    const { sourceCode } = context;
    const denied = new Set(context.options);

    function isJudged(name: Name): boolean {
      const use = useOf(sourceCode, name);
      return use === "reference" ? !isPartOfCall(name) && !isPredefined(sourceCode, name) : use !== "foreign";
    }

    return nameListeners(
      (node) => denied.has(node.name) && isJudged(node),
      (node) => context.report({ node, messageId: "denied", data: { name: spellingOf(node) } }),
    );
  },
});
