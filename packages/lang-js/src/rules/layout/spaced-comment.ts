import * as z from "zod/mini";
import type { Comment } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";
import { alwaysOrNever, optionalFlag } from "./options.js";

const strings = z.optional(z.array(z.string()));
const lists = { exceptions: strings, markers: strings };
const options = z.strictObject({
  ...lists,
  line: z.optional(z.strictObject(lists)),
  block: z.optional(z.strictObject({ ...lists, balanced: optionalFlag })),
});

/** TypeScript reads these only as they are. */
const TRIPLE_SLASH_DIRECTIVE = /^\/\s*<(?:reference|amd-module|amd-dependency)\s/;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow a space after the `//` or `/*` that opens a comment",
      why: "A space sets a comment's text off from its delimiter, and tells prose from code that is commented out.",
      bad: ["//later", "/*later */"],
      good: ["// later", "/** Later. */", { code: "//------", options: ["always", { exceptions: ["-"] }] }],
    },
    fixable: "whitespace",
    schema: z.tuple([
      alwaysOrNever,
      z.pipe(
        options,
        z.transform((given) => ({
          Line: toStyle({ ...given, ...given.line }),
          Block: toStyle({ ...given, ...given.block }),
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

    /** `from` and `to` count from the start of the comment's text. */
    function report(comment: Comment, edge: "start" | "end", from: number, to = from): void {
      const start = comment.range[0] + 2;
      context.report({
        node: comment,
        messageId: isSpaced ? "missing" : "unwanted",
        data: { edge },
        fix: () => ({ range: [start + from, start + to], text: isSpaced ? " " : "" }),
      });
    }

    function check(comment: Comment, style: Style): void {
      const { value } = comment;
      if (value === "" || style.markers.includes(value)) return;
      const checksEnd = styles.isBalanced && comment.type === "Block";
      if (isSpaced) {
        const marker = style.markers.find((candidate) => value.startsWith(candidate)) ?? "";
        if (!style.spacedStart.test(value)) report(comment, "start", marker.length);
        if (checksEnd && !style.spacedEnd.test(value)) report(comment, "end", value.length);
      } else {
        const start = style.blankStart.exec(value);
        if (start) report(comment, "start", start[1]!.length, start[0].length);
        const end = checksEnd ? value.search(/(?<![ \t])[ \t]+$/) : -1;
        if (end >= 0) report(comment, "end", end, value.length);
      }
    }

    return {
      Program() {
        for (const comment of sourceCode.getAllComments()) {
          // `#!`, `<!--` and `-->` open comments too.
          if (comment.type === "Shebang" || sourceCode.text[comment.range[0]] !== "/") continue;
          if (comment.type === "Block" || !TRIPLE_SLASH_DIRECTIVE.test(comment.value))
            check(comment, styles[comment.type]);
        }
      },
    };
  },
});

interface Style {
  markers: string[];
  spacedStart: RegExp;
  spacedEnd: RegExp;
  /** Its group is the marker before the blanks. */
  blankStart: RegExp;
}

/** A marker may stand before the space. An exception, repeated to the end of the line, stands for it. */
function toStyle({ markers = [], exceptions = [] }: Pick<z.output<typeof options>, keyof typeof lists>): Style {
  const allMarkers = [...markers, "*"];
  const marker = `(${allMarkers.map(escape).join("|")}|)`;
  const rulers = exceptions.map((exception) => `(?:${escape(exception)})+(?:$|${LINE_BREAK.source})`);
  const space = `(?:${["\\s", ...rulers].join("|")})`;
  return {
    markers: allMarkers,
    spacedStart: new RegExp(`^${marker}${space}`),
    spacedEnd: new RegExp(`${space}$`),
    blankStart: new RegExp(`^${marker}[ \\t]+`),
  };
}

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
