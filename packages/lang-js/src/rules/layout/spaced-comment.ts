import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Comment } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";
import { alwaysOrNever, optionalFlag } from "./options.js";

const strings = z.optional(z.array(z.string()));
const lists = {
  exceptions: strings.check(
    z.describe("With `always`, text that may be repeated without a space to draw a line. `-` allows `//-----`."),
  ),
  markers: strings.check(
    z.describe(
      "Text that counts as part of the comment's opening, so that the space comes after it. `/` allows `/// text`.",
    ),
  ),
};
const options = z.strictObject({
  ...lists,
  line: z.optional(z.strictObject(lists)).check(z.describe("Separate settings for `//` comments.")),
  block: z
    .optional(
      z.strictObject({
        ...lists,
        balanced: optionalFlag.check(z.describe("Whether to also check the space before the closing `*/`.")),
      }),
    )
    .check(z.describe("Separate settings for `/* */` comments.")),
});

/** TypeScript reads these only as they are. */
const TRIPLE_SLASH_DIRECTIVE = /^\/\s*<(?:reference|amd-module|amd-dependency)\s/;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow a space after the `//` or `/*` that opens a comment",
      why: "The space makes a comment easier to read, and helps to tell prose from code that is commented out.",
      bad: ["//later", "/*later */"],
      good: ["// later", "/** Later. */", { code: "//------", options: ["always", { exceptions: ["-"] }] }],
    },
    fixable: "whitespace",
    schema: z.tuple([
      alwaysOrNever.check(z.describe("`always` requires `// text`, and `never` requires `//text`.")),
      z.pipe(
        options,
        z.transform((given) => ({
          Line: { ...given, ...given.line },
          Block: { ...given, ...given.block },
          isBalanced: given.block?.balanced ?? false,
        })),
      ),
    ]),
    defaultOptions: ["always", {}],
    messages: {
      missing: "Put a space at the {{edge}} of this comment.",
      unwanted: "Remove the space at the {{edge}} of this comment.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, styles] = context.options;
    const isSpaced = mode === "always";

    function check(comment: Comment, name: "start" | "end", { blanks, isSetOff }: Edge): void {
      if (isSpaced ? isSetOff : blanks[0] === blanks[1]) return;
      const textStart = comment.range[0] + 2;
      context.report({
        node: comment,
        messageId: isSpaced ? "missing" : "unwanted",
        data: { edge: name },
        fix: () => ({ range: [textStart + blanks[0], textStart + blanks[1]], text: isSpaced ? " " : "" }),
      });
    }

    return {
      Program() {
        for (const comment of sourceCode.getAllComments()) {
          const { type, value, range } = comment;
          // `#!`, `<!--` and `-->` open comments too.
          if (type === "Shebang" || sourceCode.text[range[0]] !== "/") continue;
          if (type === "Line" && TRIPLE_SLASH_DIRECTIVE.test(value)) continue;
          const { markers = [], exceptions = [] } = styles[type];
          const openers = [...markers, "*", ""].filter((marker) => value.startsWith(marker));
          if (openers.includes(value)) continue;
          const starts = openers.map((marker) => edgeAfter(marker, value, exceptions));
          const start = starts.find(({ isSetOff, blanks }) => (isSpaced ? isSetOff : blanks[0] < blanks[1]));
          check(comment, "start", start ?? starts[0]!);
          if (type === "Block" && styles.isBalanced) check(comment, "end", lastEdge(value, exceptions));
        }
      },
    };
  },
});

/** Where a comment's text meets a delimiter. */
interface Edge {
  /** The spaces and tabs there, counted from the start of the text. */
  blanks: Range;
  /** Whether white space or a rule such as `-----` parts the text from the delimiter. */
  isSetOff: boolean;
}

/** A marker, such as the second `*` of a doc comment, counts as part of the delimiter. */
function edgeAfter(marker: string, text: string, exceptions: string[]): Edge {
  const rest = text.slice(marker.length);
  const isRule = (pattern: string): boolean => rest.split(LINE_BREAK, 1)[0]!.replaceAll(pattern, "") === "";
  return {
    blanks: [marker.length, marker.length + rest.search(/[^ \t]|$/)],
    isSetOff: /^\s/.test(rest) || exceptions.some(isRule),
  };
}

function lastEdge(text: string, exceptions: string[]): Edge {
  let start = text.length;
  while (/[ \t]/.test(text.charAt(start - 1))) start--;
  return {
    blanks: [start, text.length],
    isSetOff: /\s/.test(text.at(-1)!) || exceptions.some((pattern) => text.endsWith(pattern)),
  };
}
