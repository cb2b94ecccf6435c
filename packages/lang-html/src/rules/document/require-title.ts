import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { openingOf } from "../../tree/elements.js";
import { headOf, isOnlyScripts } from "../../tree/page.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a page to have a title",
      why: "Tabs, bookmarks, search results and screen readers use the title as the name of the page.",
      bad: [
        '<!doctype html>\n<html lang="en">\n<head></head>\n<body></body>\n</html>',
        '<!doctype html>\n<html lang="en">\n<head><title></title></head>\n<body></body>\n</html>',
      ],
      good: [
        '<!doctype html>\n<html lang="en">\n<head><title>Shop</title></head>\n<body></body>\n</html>',
        "<p>A fragment</p>",
      ],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        ignoreScriptPages: z.boolean().check(z.describe("Whether to skip a page that contains only scripts.")),
      }),
    ]),
    defaultOptions: [{ ignoreScriptPages: false }],
    messages: { missing: "This page has no `<title>`.", empty: "The title is empty." },
  },
  create(context) {
    if (context.sourceCode.parserServices.holes.traits.isInPanel) return {};
    return {
      Document(document) {
        if (context.options[0].ignoreScriptPages && isOnlyScripts(document)) return;
        const head = headOf(document);
        if (!head) return;
        const title = head.children.find(({ name }) => name === "title");
        if (!title) {
          if (document.isPage && head.isComplete) context.report({ range: head.range, messageId: "missing" });
        } else if (
          title.attributes.length === 0 &&
          !title.children.some((child) => child.type === "Text" && child.value.trim())
        ) {
          // An attribute, such as `ng-bind` or `th:text`, is there to fill the title.
          context.report({ range: openingOf(title), messageId: "empty" });
        }
      },
    };
  },
});
