import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { globalCalls } from "../../helpers/scopes/globals.js";
import { stringValueOf } from "../../helpers/syntax/literals.js";
import { isValidWithFlag } from "../../helpers/regex/regex-syntax.js";
import { addFlag, type Regex } from "../../helpers/regex/regexes.js";
import { staticStringOf, staticValueOf } from "../../helpers/values/static-value.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the `u` or `v` flag on regular expressions",
      why: "Without one, an emoji counts as two characters, and a mistyped escape matches something instead of failing.",
      bad: ["const word = /^\\w+$/;"],
      good: ["const word = /^\\w+$/u;"],
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        requireFlag: z
          .optional(z.enum(["u", "v"]))
          .check(z.describe("The flag to require: `u` or `v`. Without this option, both are accepted.")),
      }),
    ]),
    defaultOptions: [{}],
    messages: {
      missing: "This regular expression needs the `{{flag}}` flag.",
      addFlag: "Turn on Unicode mode with `{{flag}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ requireFlag }] = context.options;
    const flag = requireFlag ?? "u";
    const rival = flag === "u" ? "v" : "u";

    const check = (node: Regex["node"], pattern: string | undefined, flags: string | undefined): void => {
      if (flags === undefined || flags.includes(flag) || (!requireFlag && flags.includes(rival))) return;
      const fix = (fixer: Fixer): Fix | null => {
        if (pattern === undefined || !isValidWithFlag(pattern, flag, context.languageOptions.ecmaVersion)) return null;
        if (!flags.includes(rival)) return addFlag(sourceCode, fixer, node, flag);
        const offset = offsetOfFlag(sourceCode, node, rival);
        return offset === undefined ? null : fixer.replaceTextRange([offset, offset + 1], flag);
      };
      context.report({
        node,
        messageId: "missing",
        data: { flag },
        suggest: [{ messageId: "addFlag", data: { flag }, fix }],
      });
    };
    return {
      Literal(node) {
        if (node.regex) check(node, node.regex.pattern, node.regex.flags);
      },
      Program() {
        for (const call of globalCalls(sourceCode, "RegExp")) {
          const [first, second] = call.arguments;
          if (first?.type === "SpreadElement") continue;
          const value = first && staticValueOf(sourceCode, first)?.value;
          const pattern = value instanceof RegExp ? value.source : first && staticStringOf(sourceCode, first);
          check(call, pattern, second ? staticStringOf(sourceCode, second) : "");
        }
      },
    };
  },
});

/** Undefined unless the flags are written out letter by letter. */
function offsetOfFlag(sourceCode: SourceCode, node: Regex["node"], flag: string): number | undefined {
  const holder = node.type === "Literal" ? node : node.arguments[1]!;
  const source = sourceCode.getText(holder);
  if (holder !== node && (stringValueOf(holder) === undefined || source.includes("\\"))) return undefined;
  return holder.range[0] + source.lastIndexOf(flag);
}
