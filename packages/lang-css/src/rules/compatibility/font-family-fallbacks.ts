import { defineRule } from "../../define-rule.js";
import { CSS_WIDE_KEYWORDS } from "../../facts/grammar.js";
import type { Component } from "../../syntax/ast.js";
import { isOperator, keywordOf, setsProperty } from "../../syntax/queries.js";
import { touchesHole } from "../../syntax/token-list.js";
import { Expansion, variableNameOf, type Variables, variablesOf } from "../../values/expansion.js";

/** https://www.w3.org/TR/css-fonts-4/#generic-font-families, with those of earlier drafts. */
const GENERIC = /^(?:(?:ui-)?(?:serif|sans-serif|monospace)|ui-rounded|system-ui|cursive|fantasy|math|emoji|fangsong)$/;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a list of fonts to end in a generic family",
      why: "If none of the named fonts is there, the browser takes its default font, which may look very different.",
      bad: ["p { font-family: Inter, Helvetica; }", 'p { font: 1rem "monospace"; }'],
      good: ["p { font-family: Inter, Helvetica, sans-serif; }", "p { font: 1rem monospace; }"],
    },
    messages: {
      noFallback: "This font has no fallback. Add others, and end the list with a generic family such as `sans-serif`.",
      noGeneric: "End this list of fonts with a generic family such as `sans-serif`, without quotes.",
    },
  },
  create(context) {
    const variables = (): Variables => context.sourceCode.memo(variablesOf);
    const isFromElsewhere = (part: Component): boolean =>
      part.type === "Function" && part.name === "var" && !variables().has(variableNameOf(part));

    return {
      Declaration(node) {
        const { property, value } = node;
        if ((property !== "font-family" && property !== "font") || !setsProperty(node)) return;
        const { words } = new Expansion(value, variables);
        const last = words.at(-1);
        if (!last || last.role !== "plain" || isFromElsewhere(last.written)) return;
        if (touchesHole(context.embedding?.holes ?? [], last.component.range)) return;

        const keyword = keywordOf(last.component) ?? "";
        // One word in the shorthand is a system font, such as `caption`.
        if (words.length === 1 && (property === "font" || CSS_WIDE_KEYWORDS.has(keyword))) return;
        if (GENERIC.test(keyword)) return;
        const isList = words.some(({ component, depth }) => depth === 0 && isOperator(component, ","));
        context.report({ node: value, messageId: isList ? "noGeneric" : "noFallback" });
      },
    };
  },
});
