import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { regexesOf } from "../../../helpers/regex/regexes.js";
import { needlessEscapesInPattern } from "./in-patterns.js";
import { needlessEscapesInString } from "./in-strings.js";

/** A string may hold a pattern or a Windows path. In a pattern, `\h` may be a class of another language. */
const SUSPECT_IN_STRING = /[\p{L}_^$.*+?()[\]{}|-]/u;
const SUSPECT_IN_PATTERN = /\p{L}/u;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a backslash that has no effect",
      why: "JavaScript ignores such a backslash. Either it is not needed, or a real backslash was meant.",
      bad: ['const pattern = "\\d+";', "const mention = /\\@\\w+/;"],
      good: ['const pattern = "\\\\d+";', { code: "const dash = /\\-/;", options: [{ allowRegexCharacters: ["-"] }] }],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allowRegexCharacters: z
          .array(z.string())
          .check(z.describe("Characters that may always be escaped in a regular expression, such as `-`.")),
        allowHarmless: z
          .boolean()
          .check(
            z.describe(
              "Whether to report only a backslash that may have been meant to do something: before a letter, or in a string before a character that is special in a regular expression.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ allowRegexCharacters: [], allowHarmless: false }],
    messages: {
      useless: "The backslash before `{{character}}` has no effect.",
      remove: "Remove the backslash.",
      double: "Write `\\\\` to get a real backslash.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowRegexCharacters, allowHarmless }] = context.options;

    if (!sourceCode.text.includes("\\")) return {};
    return {
      Program() {
        const inStrings = stringsWithEscapes(sourceCode)
          .flatMap((node) => needlessEscapesInString(sourceCode.getText(node), node.range[0]))
          .filter(({ character }) => !allowHarmless || SUSPECT_IN_STRING.test(character));
        const inPatterns = regexesOf(sourceCode)
          .filter(({ node, pattern }) => node.type === "Literal" && pattern.includes("\\"))
          .flatMap(needlessEscapesInPattern)
          .filter(({ character }) => !allowRegexCharacters.includes(character))
          .filter(({ character }) => !allowHarmless || SUSPECT_IN_PATTERN.test(character));
        for (const { offset, character, canDouble } of [...inStrings, ...inPatterns]) {
          const range: Range = [offset, offset + 1];
          context.report({
            range,
            messageId: "useless",
            data: { character },
            suggest: [
              { messageId: "remove", fix: () => ({ range, text: "" }) },
              { messageId: "double", fix: (fixer) => (canDouble ? fixer.insertTextBeforeRange(range, "\\") : null) },
            ],
          });
        }
      },
    };
  },
});

/** A JSX attribute has no escapes, and a tag can read the backslashes of its template. */
function stringsWithEscapes(sourceCode: SourceCode): Node[] {
  const strings = sourceCode
    .getNodesOfType("Literal")
    .filter(
      ({ value, raw, parent }) => typeof value === "string" && raw.includes("\\") && parent.type !== "JSXAttribute",
    );
  const parts = sourceCode
    .getNodesOfType("TemplateLiteral")
    .filter((template) => template.parent.type !== "TaggedTemplateExpression" || template.parent.quasi !== template)
    .flatMap(({ quasis }) => quasis.filter(({ value }) => value.raw.includes("\\")));
  return [...strings, ...parts];
}
