import { defineRule } from "../../define-rule.js";
import { attributeOf, keywordOf, mayHave, replaceValue } from "../../tree/attributes.js";
import { headOf } from "../../tree/page.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a page to declare its encoding",
      why: "If neither the page nor the server names the encoding, browsers have to guess it.",
      bad: ['<!doctype html>\n<html lang="en">\n<head><title>Shop</title></head>\n<body></body>\n</html>'],
      good: ['<!doctype html>\n<html lang="en">\n<head><meta charset="utf-8"></head>\n<body></body>\n</html>'],
    },
    hasSuggestions: true,
    messages: {
      missing: "This page has no `<meta charset>`.",
      empty: "The `charset` attribute is empty.",
      declare: "Declare UTF-8. Check that the file is saved as UTF-8.",
    },
  },
  create(context) {
    return {
      Document(document) {
        const head = headOf(document);
        if (!head) return;
        const meta = head.children.find((child) => child.name === "meta" && mayHave(child, "charset"));
        const charset = meta && attributeOf(meta, "charset");
        if (charset?.value.trim() === "") {
          context.report({
            node: charset,
            messageId: "empty",
            suggest: [{ messageId: "declare", fix: (fixer) => replaceValue(fixer, charset, "utf-8") }],
          });
        }
        if (meta || !head.isComplete) return;
        const { element, children } = head;
        const [first] = element?.children ?? [];
        const indent = first?.type === "Text" && children.length > 0 ? /^\s*/.exec(first.value)![0] : "";
        // A page must not declare its encoding twice.
        const isDeclared = children.some((child) => keywordOf(child, "http-equiv") === "content-type");
        const startTag = isDeclared ? undefined : element?.startTag;
        context.report({
          range: head.range,
          messageId: "missing",
          suggest: [
            {
              messageId: "declare",
              fix: (fixer) => startTag && fixer.insertTextAfterRange(startTag.range, `${indent}<meta charset="utf-8">`),
            },
          ],
        });
      },
    };
  },
});
