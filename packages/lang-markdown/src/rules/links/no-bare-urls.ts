import { firstIndexWhere, type Range } from "@polyglint/core";
import { elementsOf } from "../../analysis/elements.js";
import { defineRule } from "../../define-rule.js";
import type { MarkdownSource } from "../../syntax/ast.js";

const BLOCK_CONTAINERS = ["root", "blockquote", "listItem", "footnoteDefinition"];

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow URLs and email addresses that are not marked as links",
      why: "GitHub makes a link of a bare address, but many other renderers do not, and they disagree on where it ends.",
      bad: ["Visit https://example.com or www.example.org.", "Write to help@example.com."],
      good: ["Visit <https://example.com> or [the shop](https://example.org)."],
    },
    fixable: "code",
    messages: { bare: "Mark `{{address}}` as a link, so that every renderer makes one of it." },
  },
  create: (context) => ({
    link(node) {
      const { sourceCode } = context;
      const [start] = node.range;
      if ("[<".includes(sourceCode.text.charAt(start)) || isInElement(start, sourceCode)) return;
      const address = sourceCode.getText(node);
      const marked = markedForm(address, node.url);
      context.report({
        node,
        messageId: "bare",
        data: { address },
        fix: (fixer) => (marked ? fixer.replaceText(node, marked) : null),
      });
    },
  }),
});

/** Only an address with a scheme, or an email address, may stand in angle brackets. */
function markedForm(address: string, url: string): string | undefined {
  if (/[<>\\[\]]/.test(address)) return undefined;
  if (url === address || url === `mailto:${address}`) return `<${address}>`;
  return url === `http://${address}` && !/[()*~`&]|\b_|_\b/.test(address) ? `[${address}](${url})` : undefined;
}

/** In `<a>` or `<code>`, the author has already said what the address is. */
function isInElement(offset: number, sourceCode: MarkdownSource): boolean {
  const ranges = sourceCode.memo(findInlineElements);
  return (ranges[firstIndexWhere(ranges.length, (index) => ranges[index]![1] > offset)]?.[0] ?? Infinity) < offset;
}

/** The outermost elements that start and end in one text. */
function findInlineElements(sourceCode: MarkdownSource): Range[] {
  const ranges: Range[] = [];
  for (const { start, end } of elementsOf(sourceCode)) {
    const { parent } = start.node;
    const isInline = parent === end?.node.parent && !BLOCK_CONTAINERS.includes(parent.type);
    if (isInline && start.range[0] >= (ranges.at(-1)?.[1] ?? 0)) ranges.push([start.range[0], end.range[1]]);
  }
  return ranges;
}
