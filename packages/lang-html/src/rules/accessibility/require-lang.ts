import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { mayHaveText } from "../../tree/attributes.js";
import { hasDynamicChild, openingOf } from "../../tree/elements.js";
import { isOnlyScripts, rootOf } from "../../tree/page.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `lang` on `<html>`",
      why: "Screen readers use the language to choose a voice, and browsers use it to choose fonts and hyphenation.",
      bad: ["<html></html>", '<html lang=""></html>'],
      good: ['<html lang="en"></html>', "<p>A fragment</p>"],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        ignoreScriptPages: z.boolean().check(z.describe("Whether to skip a page that contains only scripts.")),
      }),
    ]),
    defaultOptions: [{ ignoreScriptPages: false }],
    messages: { missing: "This page does not say what language it is in. Set `lang` on `<html>`." },
  },
  create(context) {
    return {
      Document(document) {
        if (context.options[0].ignoreScriptPages && isOnlyScripts(document)) return;
        const root = rootOf(document);
        if (!root || mayHaveText(root, "lang") || mayHaveText(root, "th:lang")) return;
        // A hole may print the tag.
        if (root.implied && hasDynamicChild(document)) return;
        context.report({ range: openingOf(root), messageId: "missing" });
      },
    };
  },
});
