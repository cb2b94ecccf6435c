import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type { Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { isVoid } from "../../facts/elements.js";
import { attributeOf, endsInOpenValue } from "../../tree/attributes.js";
import { fixOrSuggest } from "../../tree/edits.js";
import { childElementsOf, openingOf } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require end tags, and one style for void elements",
      why: "An end tag shows where the element ends, even where HTML allows leaving it out.",
      bad: ["<ul><li>Tea</ul>", "<br />", { code: "<br>", options: [{ selfClosing: "always" }] }, "<div />"],
      good: [
        "<ul><li>Tea</li></ul>",
        "<br>",
        { code: "<user-card />", options: [{ selfClosingCustomPatterns: ["-"] }] },
      ],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        selfClosing: z
          .enum(["always", "never"])
          .check(z.describe("How to write a void element: `always` requires `<br />`, and `never` requires `<br>`.")),
        selfClosingCustomPatterns: z
          .array(patternOption(""))
          .check(z.describe("Patterns for the names of other elements that must end in `/>` when they are empty.")),
      }),
    ]),
    defaultOptions: [{ selfClosing: "never", selfClosingCustomPatterns: [] }],
    messages: {
      missing: "`<{{name}}>` has no end tag.",
      wantsSlash: "End `<{{name}}>` with `/>`.",
      needlessSlash: "End `<{{name}}>` with `>`, not `/>`.",
      wantsEndTag: "Close `<{{name}}>` with an end tag, not `/>`.",
      rewrite: "End it with `{{ending}}`.",
    },
  },
  create(context) {
    const [{ selfClosing, selfClosingCustomPatterns }] = context.options;
    const { text, ast, parserServices } = context.sourceCode;
    // XML parsers need the slash of `<br />`, and so does htm in its `html` templates.
    const mayNeedSlash =
      Boolean(context.embedding) ||
      text.startsWith("<?xml") ||
      childElementsOf(ast).some((root) => root.namespace === "html" && attributeOf(root, "xmlns"));

    /** `ending` replaces all that follows the last attribute. */
    function report(
      element: Element,
      messageId: "wantsSlash" | "needlessSlash" | "wantsEndTag",
      ending: string,
      isSafe: boolean,
    ): void {
      const from = (element.attributes.at(-1)?.range ?? element.startTag!.nameRange)[1];
      context.report({
        range: openingOf(element),
        messageId,
        data: { name: element.name },
        ...fixOrSuggest(context.sourceCode, isSafe, {
          messageId: "rewrite",
          data: { ending: ending.trim() },
          fix: (fixer) =>
            fixer.replaceTextRange([from, element.range[1]], (endsInOpenValue(element) ? '""' : "") + ending),
        }),
      });
    }

    return {
      Element(element) {
        const { name, startTag, endTag, children } = element;
        if (!startTag || element.hasDynamicName) return;
        const matchesPattern = selfClosingCustomPatterns.some((pattern) => pattern.test(name));
        if (isVoid(element)) {
          if (selfClosing === "always" && !element.selfClosing) report(element, "wantsSlash", " />", true);
          if (selfClosing === "never" && element.selfClosing) report(element, "needlessSlash", ">", !mayNeedSlash);
        } else if (element.selfClosing) {
          if (element.namespace !== "html" || matchesPattern || parserServices.holes.traits.isComponent) return;
          // A browser ignores this slash and puts what follows inside the element, so an end tag changes the page.
          report(element, "wantsEndTag", `></${text.slice(...startTag.nameRange)}>`, false);
        } else if (!endTag) {
          if (parserServices.holes.overlap(...element.range)) return;
          context.report({ range: openingOf(element), messageId: "missing", data: { name } });
        } else if (matchesPattern && children.length === 0) {
          // Only in SVG and MathML does the slash close an element, and only a page shows for certain where those are.
          report(element, "wantsSlash", " />", element.namespace !== "html" && ast.isPage);
        }
      },
    };
  },
});
