import {
  type AnyDefinition,
  DEFINITION_DEFAULTS,
  definitionOptions,
  definitionsToCheck,
  isEmptyUrl,
  keyOf,
  labelOf,
  usedKeysOf,
} from "../../analysis/labels.js";
import { reportMarkup } from "../../analysis/report.js";
import { defineRule } from "../../define-rule.js";
import type { MarkdownSource } from "../../syntax/ast.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow definitions without an address or a text",
      why: "Such a definition is a placeholder that was never filled in. Its links lead nowhere, or its footnote is blank.",
      bad: ["See [the guide].\n\n[the guide]: <>", "It is fast.[^speed]\n\n[^speed]:"],
      good: ["See [the guide].\n\n[the guide]: ./setup.md", "[//]: # (A comment)"],
      recommended: true,
    },
    schema: definitionOptions,
    defaultOptions: DEFINITION_DEFAULTS,
    messages: { empty: "The definition of `{{label}}` is empty." },
  },
  create: (context) => ({
    root() {
      const { sourceCode } = context;
      for (const node of definitionsToCheck(sourceCode, context.options).filter(isEmpty)) {
        const isDoubtful = mayBeMeant(node, sourceCode);
        reportMarkup(context, { range: node.range, messageId: "empty", data: { label: labelOf(node) }, isDoubtful });
      }
    },
  }),
});

function isEmpty(node: AnyDefinition): boolean {
  if (node.type === "definition") return isEmptyUrl(node.url);
  return node.children.every(
    (child) => child.type === "html" && child.value.replace(/<!--[^]*?-->/g, "").trim() === "",
  );
}

function mayBeMeant(node: AnyDefinition, sourceCode: MarkdownSource): boolean {
  // `#` is the top of the page, and a definition that no link uses is a way to write a comment.
  if (node.type === "definition") return node.url === "#" || !usedKeysOf(sourceCode).has(keyOf(node));
  // Other parsers take the next line as the footnote's text, though it has less than four spaces before it.
  const nextLine = sourceCode.lines[sourceCode.getLineFromIndex(node.range[0])] ?? "";
  return /^\s*(?!\[\^)\S/.test(nextLine);
}
