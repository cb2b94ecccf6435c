import type { Range } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { type AnchorNode, isEmpty } from "../../syntax/ast.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an anchor that no alias uses",
      why: "Its alias was forgotten or removed, or `&name` was written in place of `*name`. Whoever edits the value expects the change to apply elsewhere too.",
      bad: ["base: &base\n  port: 80\nweb:\n  port: 80", "a: &port 80\nb: &port 443\nc: *port"],
      good: ["base: &base\n  port: 80\nweb: *base"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      unused: "No alias uses the anchor `&{{name}}`.",
      replaced: "No alias uses this `&{{name}}` before line {{line}} defines the anchor again.",
      remove: "Remove the anchor.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    /** For each name, its last anchor, while no alias has used that. */
    const unused = new Map<string, AnchorNode>();
    /** Another rule reports an alias that comes too early. */
    const tooEarly = new Set<string>();

    function report(node: AnchorNode, successor?: AnchorNode): void {
      const { name } = node;
      if (tooEarly.has(name)) return;
      context.report({
        node,
        messageId: successor ? "replaced" : "unused",
        data: { name, line: successor && sourceCode.getLineInFile(successor) },
        // It is no fix, because a program may join the file to another that has the alias.
        suggest: isEmpty(node.parent)
          ? []
          : [{ messageId: "remove", fix: (fixer) => fixer.removeRange(withItsSpace(node.range, sourceCode.text)) }],
      });
    }

    return {
      anchor(node) {
        const earlier = unused.get(node.name);
        if (earlier) report(earlier, node);
        unused.set(node.name, node);
      },
      alias({ name, target }) {
        if (target) unused.delete(name);
        else tooEarly.add(name);
      },
      "document:exit"() {
        for (const anchor of unused.values()) report(anchor);
        unused.clear();
        tooEarly.clear();
      },
    };
  },
});

/** Takes in the spaces after an anchor, so that what follows keeps its column. At the end of a line, also those before. */
function withItsSpace([start, end]: Range, text: string): Range {
  const isSpace = (offset: number): boolean => text[offset] === " " || text[offset] === "\t";
  while (isSpace(end)) end++;
  if (text[end] === "\n" || text[end] === "\r") while (isSpace(start - 1)) start--;
  return [start, end];
}
