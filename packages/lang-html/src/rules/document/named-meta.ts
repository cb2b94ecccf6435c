import type { Listeners, RuleContext } from "@polyglint/core";
import type { HtmlSyntax } from "../../ast.js";
import { isUnknown, keywordOf, mayHaveText } from "../../tree/attributes.js";
import { openingOf } from "../../tree/elements.js";
import { headOf } from "../../tree/page.js";

/** Requires a page's head to have a `<meta>` of this name, with content. */
export function requireNamedMeta(
  context: RuleContext<HtmlSyntax, unknown, "missing" | "empty">,
  name: string,
): Listeners<HtmlSyntax> {
  return {
    Document(document) {
      const head = headOf(document);
      if (!head) return;
      const metas = head.children.filter((child) => child.name === "meta");
      const named = metas.filter((meta) => keywordOf(meta, "name") === name);
      for (const meta of named) {
        if (!mayHaveText(meta, "content")) context.report({ range: openingOf(meta), messageId: "empty" });
      }
      if (named.length > 0 || !head.isComplete || metas.some((meta) => isUnknown(meta, "name"))) return;
      context.report({ range: head.range, messageId: "missing" });
    },
  };
}
