import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { type Regex, regexesOf } from "../../../helpers/regex/regexes.js";
import { isNeedlesslyEscaped } from "./in-patterns.js";

const STRING_ESCAPES = "\\0123456789bfnrtuvx\r\n\u2028\u2029";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a backslash that has no effect",
      why: "It is dropped without a word, so either it is clutter or a real backslash was meant.",
      bad: ['const pattern = "\\d+";', "const mention = /\\@\\w+/;"],
      good: ['const pattern = "\\\\d+";', { code: "const dash = /\\-/;", options: [{ allowRegexCharacters: ["-"] }] }],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([z.strictObject({ allowRegexCharacters: z.array(z.string()) })]),
    defaultOptions: [{ allowRegexCharacters: [] }],
    messages: {
      useless: "The backslash before `{{character}}` has no effect.",
      remove: "Remove the backslash.",
      double: "Double it, to get a real backslash.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowRegexCharacters }] = context.options;

    function report(offset: number, character: string, canDouble = true): void {
      const range: Range = [offset, offset + 1];
      context.report({
        range,
        messageId: "useless",
        data: { character },
        suggest: [
          { messageId: "remove", fix: (fixer) => fixer.removeRange(range) },
          { messageId: "double", fix: (fixer) => (canDouble ? fixer.insertTextBeforeRange(range, "\\") : null) },
        ],
      });
    }

    function checkText(node: Node, quote: string): void {
      const text = sourceCode.getText(node);
      for (const { 0: escape, index } of text.matchAll(/\\./gsu)) {
        const character = escape.slice(1);
        if (character === quote || STRING_ESCAPES.includes(character)) continue;
        const breaksPlaceholder =
          character === "$" ? text[index + 2] === "{" : character === "{" && text[index - 1] === "$";
        if (quote !== "`" || !breaksPlaceholder) report(node.range[0] + index, character);
      }
    }

    function checkPattern(regex: Regex): void {
      regex.visit({
        onCharacterEnter(node) {
          if (!isNeedlesslyEscaped(regex.pattern, node)) return;
          const character = node.raw.slice(1);
          // An operand of `&&` or `--` must stay one character.
          const isOperand = node.parent.type === "ClassIntersection" || node.parent.type === "ClassSubtraction";
          if (!allowRegexCharacters.includes(character)) report(regex.rangeOf(node)![0], character, !isOperand);
        },
      });
    }

    if (!sourceCode.text.includes("\\")) return {};
    return {
      Program() {
        for (const regex of regexesOf(sourceCode)) {
          if (regex.node.type === "Literal" && regex.pattern.includes("\\")) checkPattern(regex);
        }
      },
      Literal(node) {
        if (typeof node.value === "string" && node.raw.includes("\\") && node.parent.type !== "JSXAttribute")
          checkText(node, node.raw[0]!);
      },
      TemplateElement(node) {
        const user = node.parent.parent;
        const isTagged = user.type === "TaggedTemplateExpression" && user.quasi === node.parent;
        if (!isTagged && node.value.raw.includes("\\")) checkText(node, "`");
      },
    };
  },
});
