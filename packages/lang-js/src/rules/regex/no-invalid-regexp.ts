import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { globalReferences } from "../../helpers/scopes/globals.js";
import { isStringLiteral } from "../../helpers/syntax/literals.js";
import { parsePattern } from "../../helpers/regex/regex-syntax.js";

const STANDARD_FLAGS = "dgimsuvy";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow invalid patterns and flags in calls of `RegExp`",
      why: "A mistake in a regular expression literal is found when the file loads. A mistake in a string throws only when that line runs.",
      bad: ['new RegExp("(");', 'new RegExp("a", "x");'],
      good: ['new RegExp("\\\\(");', { code: 'new RegExp("a", "x");', options: [{ allowConstructorFlags: ["x"] }] }],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        allowConstructorFlags: z.array(z.string()).check(z.describe("Flags to accept besides the standard ones.")),
      }),
    ]),
    defaultOptions: [{ allowConstructorFlags: [] }],
    messages: { invalid: "This `RegExp` call throws: {{reason}}." },
  },
  create(context) {
    const knownFlags = STANDARD_FLAGS + context.options[0].allowConstructorFlags.join("");
    return {
      Program() {
        for (const { identifier } of globalReferences(context.sourceCode, "RegExp")) {
          const node = identifier.parent;
          if ((node.type !== "CallExpression" && node.type !== "NewExpression") || node.callee !== identifier) continue;
          const [pattern, flagsNode] = node.arguments;
          const flags = isStringLiteral(flagsNode) ? flagsNode.value : flagsNode ? undefined : "";
          const reason =
            flagsError(flags ?? "", knownFlags) ?? (isStringLiteral(pattern) && patternError(pattern.value, flags));
          if (reason) context.report({ node, messageId: "invalid", data: { reason } });
        }
      },
    };
  },
});

function flagsError(flags: string, known: string): string | undefined {
  for (const flag of flags) {
    if (!known.includes(flag)) return `\`${flag}\` is not a valid flag`;
    if (flags.indexOf(flag) !== flags.lastIndexOf(flag)) return `the flag \`${flag}\` is repeated`;
  }
  return flags.includes("u") && flags.includes("v") ? "the flags `u` and `v` cannot be used together" : undefined;
}

/** With unknown flags, a pattern is invalid only if no flag would make it valid. */
function patternError(pattern: string, flags: string | undefined): string | undefined {
  const results = (flags === undefined ? ["", "u", "v"] : [flags]).map((mode) => parsePattern(pattern, mode));
  return results.every((result) => result instanceof SyntaxError) ? results[0]?.message : undefined;
}
