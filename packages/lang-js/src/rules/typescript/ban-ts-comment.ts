import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { countGraphemes } from "../../helpers/text/graphemes.js";
import { type CheckDirective, checkDirectives, isInHeader } from "../../helpers/typescript/compiler-comments.js";
import { optionalPattern } from "./optional-pattern.js";

interface Objection {
  messageId: "banned" | "ignore" | "tooShort" | "wrongFormat";
  format?: string;
}

const ANY_TEXT = /(?:)/;

const policy = z.union([
  z.boolean(),
  z.literal("allow-with-description"),
  z.strictObject({
    descriptionFormat: optionalPattern("").check(
      z.describe("The comment is allowed if it gives a reason that matches this pattern."),
    ),
  }),
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comments that silence the compiler, or require a reason for them",
      why: "Such comments hide every error on a line or in a file, including errors that are added later.",
      bad: ["// @ts-ignore\nrun(1);", "// @ts-expect-error\nrun(1);"],
      good: ["// @ts-expect-error: the types lack this overload\nrun(1);"],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        "ts-check": policy.check(
          z.describe(
            "`true` disallows `@ts-check`, and `false` allows it. `allow-with-description` allows it if a reason follows.",
          ),
        ),
        "ts-expect-error": policy.check(
          z.describe(
            "`true` disallows `@ts-expect-error`, and `false` allows it. `allow-with-description` allows it if a reason follows.",
          ),
        ),
        "ts-ignore": policy.check(
          z.describe(
            "`true` disallows `@ts-ignore`, and `false` allows it. `allow-with-description` allows it if a reason follows.",
          ),
        ),
        "ts-nocheck": policy.check(
          z.describe(
            "`true` disallows `@ts-nocheck`, and `false` allows it. `allow-with-description` allows it if a reason follows.",
          ),
        ),
        minimumDescriptionLength: z.number().check(z.describe("The smallest number of characters in a reason.")),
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
      banned: "The project does not allow `@{{name}}`, because it changes which errors the compiler reports.",
      ignore:
        "`@ts-ignore` stays unnoticed after the error is fixed. Use `@ts-expect-error`, which tells you when it is no longer needed.",
      expectError: "Change it to `@ts-expect-error`.",
      tooShort: "Say why `@{{name}}` is needed, in at least {{length}} characters.",
      wrongFormat: "The text after `@{{name}}` must match `{{format}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const length = options.minimumDescriptionLength;

    function objectionTo({ name, description }: CheckDirective): Objection | undefined {
      const terms = termsOf(options[name]);
      if (terms === "banned") return { messageId: name === "ts-ignore" ? "ignore" : "banned" };
      if (terms === "free") return undefined;
      if (countGraphemes(description.trim()) < length) return { messageId: "tooShort" };
      return terms.test(description) ? undefined : { messageId: "wrongFormat", format: String(terms) };
    }

    return {
      Program() {
        for (const directive of checkDirectives(sourceCode)) {
          const { comment, name } = directive;
          const objection = objectionTo(directive);
          if (!objection || (name === "ts-nocheck" && !isInHeader(sourceCode, comment))) continue;
          const { messageId, format } = objection;
          const { range } = comment;
          const text = sourceCode.getText(comment).replace(/@ts-ignore(?=.*$)/, "@ts-expect-error");
          context.report({
            range,
            messageId,
            data: { name, length, format },
            suggest: messageId === "ignore" ? [{ messageId: "expectError", fix: () => ({ range, text }) }] : [],
          });
        }
      },
    };
  },
});

/** A directive is banned, is free to use, or needs a description that matches a pattern. */
function termsOf(setting: z.output<typeof policy>): "banned" | "free" | RegExp {
  if (typeof setting === "boolean") return setting ? "banned" : "free";
  return setting === "allow-with-description" ? ANY_TEXT : (setting.descriptionFormat ?? "free");
}
