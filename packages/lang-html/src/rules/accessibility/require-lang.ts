import { defineRule } from "../../define-rule.js";
import { mayHaveText } from "../../tree/attributes.js";
import { hasDynamicChild, openingOf } from "../../tree/elements.js";
import { rootOf } from "../../tree/page.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `lang` on `<html>`",
      why: "Screen readers choose their voice by it, and browsers their hyphenation and fonts.",
      bad: ["<html></html>", '<html lang=""></html>'],
      good: ['<html lang="en"></html>', "<p>A fragment</p>"],
      recommended: true,
    },
    messages: { missing: 'This page does not say what language it is in. Set "lang" on <html>.' },
  },
  create(context) {
    return {
      Document(document) {
        const root = rootOf(document);
        if (!root || mayHaveText(root, "lang")) return;
        // A hole may print the tag.
        if (root.implied && hasDynamicChild(document)) return;
        context.report({ range: openingOf(root), messageId: "missing" });
      },
    };
  },
});
