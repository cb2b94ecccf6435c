import { nearestSpelling } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import type { AliasNode, AnchorNode } from "../../syntax/ast.js";

/** Each search for a near name reads all anchors of the document, so a file gets only so many. */
const MAX_SEARCHES = 20;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an alias that has no anchor before it in its document",
      why: "Readers refuse the file. A pattern such as `*.js` without quotes is an alias too.",
      bad: ["base: &base { port: 80 }\nweb: *bsae", "include: *.js", "web: *base\nbase: &base { port: 80 }"],
      good: ["base: &base { port: 80 }\nweb: *base", 'include: "*.js"'],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      unknown: "This document has no anchor `&{{name}}`. If `*{{name}}` is meant as text, put it in quotes.",
      later: "The anchor `&{{name}}` on line {{line}} must come before this alias.",
      rename: "Change it to `*{{name}}`.",
      quote: "Put it in quotes.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const anchors = new Map<string, AnchorNode>();
    let unknown: AliasNode[] = [];
    let searches = 0;

    function nearestAnchor({ name, range }: AliasNode): string | undefined {
      if (++searches > MAX_SEARCHES) return undefined;
      const earlier = [...anchors.values()].filter((anchor) => anchor.range[0] < range[0]);
      return nearestSpelling(
        name,
        earlier.map((anchor) => anchor.name),
      );
    }

    function report(node: AliasNode): void {
      const { name } = node;
      const later = anchors.get(name);
      if (later)
        return context.report({ node, messageId: "later", data: { name, line: sourceCode.getLineInFile(later) } });
      const nearest = nearestAnchor(node);
      const text = nearest === undefined ? JSON.stringify(`*${name}`) : `*${nearest}`;
      const wording =
        nearest === undefined
          ? ({ messageId: "quote" } as const)
          : ({ messageId: "rename", data: { name: nearest } } as const);
      context.report({
        node,
        messageId: "unknown",
        data: { name },
        suggest: [{ ...wording, fix: (fixer) => fixer.replaceText(node, text) }],
      });
    }

    return {
      anchor(node) {
        if (!anchors.has(node.name)) anchors.set(node.name, node);
      },
      alias(node) {
        if (!node.target) unknown.push(node);
      },
      "document:exit"() {
        for (const alias of unknown) report(alias);
        anchors.clear();
        unknown = [];
      },
    };
  },
});
