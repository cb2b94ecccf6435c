import { firstIndexWhere, type Range } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import type { Ranged } from "../../helpers/text/ranges.js";

const IRREGULAR = /[\f\v\u0085\u00a0\u1680\u180e\u2000-\u200b\u202f\u205f\u3000\ufeff]+|[\u2028\u2029]/g;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow white space other than spaces, tabs and ordinary line breaks",
      why: "Such characters are invisible or look like a space. They often come from pasted text, and they confuse searches and other tools.",
      bad: [{ code: "const\u00a0size = 1;" }],
      good: ["const size = 1;", { code: "// 10\u00a0km", options: [{ skipComments: true }] }],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        skipComments: z.boolean().check(z.describe("Whether to allow such characters in comments.")),
        skipJSXText: z.boolean().check(z.describe("Whether to allow them in JSX text.")),
        skipRegExps: z.boolean().check(z.describe("Whether to allow them in regular expression literals.")),
        skipStrings: z.boolean().check(z.describe("Whether to allow them in strings.")),
        skipTemplates: z.boolean().check(z.describe("Whether to allow them in the text of template literals.")),
      }),
    ]),
    defaultOptions: [
      { skipComments: false, skipJSXText: false, skipRegExps: false, skipStrings: true, skipTemplates: false },
    ],
    messages: {
      irregular: "U+{{code}} is an unusual white space character. Remove it, or replace it with a normal space.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ skipComments, skipJSXText, skipRegExps, skipStrings, skipTemplates }] = context.options;

    function skippedRanges(): Range[] {
      const literals = sourceCode.getNodesOfType("Literal");
      const skipped: Ranged[] = [
        ...literals.filter((node) => (node.regex ? skipRegExps : skipStrings)),
        ...(skipTemplates ? sourceCode.getNodesOfType("TemplateElement") : []),
        ...(skipJSXText ? sourceCode.getNodesOfType("JSXText") : []),
        ...(skipComments ? sourceCode.getAllComments() : []),
      ];
      return skipped.map(({ range }) => range).sort((a, b) => a[0] - b[0]);
    }

    return {
      Program() {
        let skipped: Range[] | undefined;
        for (const { 0: run, index } of sourceCode.text.matchAll(IRREGULAR)) {
          const ranges = (skipped ??= skippedRanges());
          const next = ranges[firstIndexWhere(ranges.length, (at) => ranges[at]![1] > index)];
          if (next && next[0] <= index) continue;
          const code = run.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
          context.report({ range: [index, index + run.length], messageId: "irregular", data: { code } });
        }
      },
    };
  },
});
