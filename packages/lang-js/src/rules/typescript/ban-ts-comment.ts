import * as z from "zod/mini";
import type { Comment } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { countGraphemes } from "../../helpers/text/graphemes.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";
import { optionalPattern } from "./optional-pattern.js";

interface Directive {
  name: "ts-check" | "ts-expect-error" | "ts-ignore" | "ts-nocheck";
  description: string;
}

const policy = z.union([
  z.boolean(),
  z.literal("allow-with-description"),
  z.strictObject({ descriptionFormat: optionalPattern("") }),
]);

const FOR_FILE = /^\/?\s*@(ts-(?:no)?check)(.*)/;
const IN_LINE_COMMENT = /^\/*\s*@(ts-(?:expect-error|ignore))(.*)/;
const IN_BLOCK_COMMENT = /^\s*(?:[/*]+\s*)?@(ts-(?:expect-error|ignore))(.*)/;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comments that silence the compiler, or require a reason for them",
      why: "They hide every error on a line or in a file, including those that come later.",
      bad: ["// @ts-ignore\nrun(1);", "// @ts-expect-error\nrun(1);"],
      good: ["// @ts-expect-error: the types lack this overload\nrun(1);"],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        "ts-check": policy,
        "ts-expect-error": policy,
        "ts-ignore": policy,
        "ts-nocheck": policy,
        minimumDescriptionLength: z.number(),
      }),
    ]),
    defaultOptions: [
      {
        "ts-check": false,
        "ts-expect-error": "allow-with-description",
        "ts-ignore": true,
        "ts-nocheck": true,
        minimumDescriptionLength: 3,
      },
    ],
    messages: {
      banned: '"@{{name}}" is not allowed, as it changes what the compiler reports.',
      ignore: '"@ts-ignore" stays when the error is gone. Use "@ts-expect-error".',
      expectError: 'Change it to "@ts-expect-error".',
      tooShort: 'Say why "@{{name}}" is needed, in at least {{length}} characters.',
      wrongFormat: 'The text after "@{{name}}" must match {{format}}.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;

    function check(comment: Comment, { name, description }: Directive): void {
      const setting = options[name];
      const { range } = comment;
      if (setting === true) {
        if (name !== "ts-ignore") return context.report({ range, messageId: "banned", data: { name } });
        const text = sourceCode.getText(comment).replace("@ts-ignore", "@ts-expect-error");
        return context.report({
          range,
          messageId: "ignore",
          suggest: [{ messageId: "expectError", fix: () => ({ range, text }) }],
        });
      }
      const format = typeof setting === "object" ? setting.descriptionFormat : undefined;
      if (setting !== "allow-with-description" && !format) return;
      const length = options.minimumDescriptionLength;
      if (countGraphemes(description.trim()) < length) {
        context.report({ range, messageId: "tooShort", data: { name, length } });
      } else if (format && !format.test(description)) {
        context.report({ range, messageId: "wrongFormat", data: { name, format: String(format) } });
      }
    }

    return {
      Program({ body: [first] }) {
        for (const comment of sourceCode.getAllComments()) {
          const directive = directiveIn(comment);
          // Below the first statement the compiler does not heed it.
          if (directive?.name === "ts-nocheck" && first && first.range[0] < comment.range[0]) continue;
          if (directive) check(comment, directive);
        }
      },
    };
  },
});

/** Of a block comment the compiler reads only the last line. */
function directiveIn({ type, value }: Comment): Directive | undefined {
  if (!value.includes("@ts-")) return undefined;
  const match =
    type === "Block"
      ? IN_BLOCK_COMMENT.exec(value.split(LINE_BREAK).at(-1)!)
      : (FOR_FILE.exec(value) ?? IN_LINE_COMMENT.exec(value));
  return match ? { name: match[1] as Directive["name"], description: match[2]! } : undefined;
}
