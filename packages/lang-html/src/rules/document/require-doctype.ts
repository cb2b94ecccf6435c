import { defineRule } from "../../define-rule.js";
import { openingOf } from "../../tree/elements.js";
import { isInclude, rootOf } from "../../tree/page.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a doctype before `<html>`",
      why: "Without one, browsers lay the page out in quirks mode.",
      bad: ['<html lang="en"></html>'],
      good: ['<!doctype html>\n<html lang="en"></html>', "<p>A fragment</p>"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      missing: "This page has no doctype, so browsers show it in quirks mode.",
      add: "Add `<!DOCTYPE html>`. The layout may change.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Document(document) {
        const root = rootOf(document);
        const { holes } = sourceCode.parserServices;
        // Astro adds the doctype.
        if (!root || holes.traits.isComponent || holes.overlap(0, root.range[0])) return;
        const before = document.children.slice(0, document.children.indexOf(root));
        if (before.some((node) => node.type === "Doctype" || (node.type === "Comment" && isInclude(node)))) return;
        context.report({
          range: openingOf(root),
          messageId: "missing",
          suggest: [
            { messageId: "add", fix: (fixer) => fixer.insertTextBefore(root, `<!DOCTYPE html>${sourceCode.lineEnd}`) },
          ],
        });
      },
    };
  },
});
