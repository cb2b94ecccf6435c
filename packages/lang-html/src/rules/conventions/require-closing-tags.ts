import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type { Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { isVoid } from "../../facts/elements.js";
import { openingOf } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require end tags, and one style for void elements",
      why: "Where an element ends is then plain to see, even where the standard lets the tag be left out.",
      bad: ["<ul><li>Tea</ul>", "<br />", { code: "<br>", options: [{ selfClosing: "always" }] }],
      good: [
        "<ul><li>Tea</li></ul>",
        "<br>",
        { code: "<user-card />", options: [{ selfClosingCustomPatterns: ["-"] }] },
      ],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        selfClosing: z.enum(["always", "never"]),
        selfClosingCustomPatterns: z.array(patternOption("")),
      }),
    ]),
    defaultOptions: [{ selfClosing: "never", selfClosingCustomPatterns: [] }],
    messages: {
      missing: "<{{name}}> has no end tag.",
      wantsSlash: 'End <{{name}}> with "/>".',
      needlessSlash: 'End <{{name}}> with ">", not "/>".',
      wantsEndTag: 'Close <{{name}}> with an end tag, not "/>".',
    },
  },
  create(context) {
    const [{ selfClosing, selfClosingCustomPatterns }] = context.options;
    const { text, parserServices } = context.sourceCode;

    function report(
      element: Element,
      messageId: "missing" | "wantsSlash" | "needlessSlash" | "wantsEndTag",
      ending?: string,
    ): void {
      // The ending replaces all that follows the last attribute.
      const from = (element.attributes.at(-1)?.range ?? element.startTag!.nameRange)[1];
      context.report({
        range: openingOf(element),
        messageId,
        data: { name: element.name },
        fix: (fixer) => (ending === undefined ? null : fixer.replaceTextRange([from, element.range[1]], ending)),
      });
    }

    return {
      Element(element) {
        const { name, startTag, endTag, children } = element;
        if (!startTag || element.hasDynamicName) return;
        const matchesPattern = selfClosingCustomPatterns.some((pattern) => pattern.test(name));
        if (isVoid(element)) {
          if (selfClosing === "always" && !element.selfClosing) report(element, "wantsSlash", " />");
          if (selfClosing === "never" && element.selfClosing) report(element, "needlessSlash", ">");
        } else if (element.selfClosing) {
          if (element.namespace !== "html" || matchesPattern) return;
          report(element, "wantsEndTag", `></${text.slice(...startTag.nameRange)}>`);
        } else if (!endTag) {
          if (!parserServices.holes.overlap(...element.range)) report(element, "missing");
        } else if (matchesPattern && children.length === 0) {
          report(element, "wantsSlash", " />");
        }
      },
    };
  },
});
