import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { globalCalls, isGlobalMember } from "../../helpers/scopes/globals.js";
import { isRegexLiteral, isStaticTemplate, stringValueOf } from "../../helpers/syntax/literals.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { isValidLiteral } from "../../helpers/regex/regex-syntax.js";

const ESCAPES = new Map([
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\t", "\\t"],
  ["\v", "\\v"],
  ["\f", "\\f"],
  ["/", "\\/"],
]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a regular expression literal instead of `RegExp` with a constant pattern",
      why: "A literal needs no doubled backslashes, and its syntax is checked when the file loads.",
      bad: ['const digits = new RegExp("\\\\d+");'],
      good: ["const digits = /\\d+/;", "const prefixed = new RegExp(`^${prefix}`);"],
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        disallowRedundantWrapping: z
          .boolean()
          .check(z.describe("Whether to also report a literal that is passed to `RegExp`, as in `new RegExp(/a/)`.")),
      }),
    ]),
    defaultOptions: [{ disallowRedundantWrapping: false }],
    messages: {
      fixed: "This pattern never changes. Write it as a regular expression literal.",
      wrapped: "This literal is already a regular expression. Remove the `RegExp` call around it.",
      useLiteral: "Replace the call with `{{literal}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ disallowRedundantWrapping }] = context.options;

    const report = (
      node: AST.Node,
      messageId: "fixed" | "wrapped",
      body: string | undefined,
      flagChoices: string[],
    ): void => {
      const literals =
        body !== undefined && !hasComments(sourceCode, node) && !mayFollowOperand(sourceCode, node)
          ? flagChoices.map((flags) => `/${body}/${flags}`)
          : [];
      context.report({
        node,
        messageId,
        suggest: literals
          .filter((literal) => isValidLiteral(literal, context.languageOptions.ecmaVersion))
          .map((literal) => ({
            messageId: "useLiteral",
            data: { literal },
            fix: (fixer) => replaceExpression(sourceCode, fixer, node, literal),
          })),
      });
    };
    return {
      Program() {
        for (const call of globalCalls(sourceCode, "RegExp")) {
          const [first, second] = call.arguments;
          const flags = second ? fixedText(sourceCode, second) : "";
          if (!first || flags === undefined || call.arguments.length > 2) continue;
          if (isRegexLiteral(first)) {
            const { pattern, flags: own } = first.regex;
            if (disallowRedundantWrapping)
              report(call, "wrapped", pattern, second ? flagChoicesFor(own, flags) : [own]);
          } else {
            const pattern = fixedText(sourceCode, first);
            if (pattern !== undefined) report(call, "fixed", literalBody(pattern), [flags]);
          }
        }
      },
    };
  },
});

function fixedText(sourceCode: SourceCode, node: AST.Node): string | undefined {
  if (node.type !== "TaggedTemplateExpression") return stringValueOf(node);
  const isRaw = isStaticTemplate(node.quasi) && isGlobalMember(sourceCode, node.tag, "String", "raw");
  return isRaw ? node.quasi.quasis[0]!.value.raw : undefined;
}

/** The second argument replaces the literal's flags, but its author may have meant to add to them. */
function flagChoicesFor(own: string, given: string): string[] {
  const merged = [...new Set(own + given)].join("");
  const addsAny = [...own].some((flag) => !given.includes(flag)) || merged.length !== given.length;
  return addsAny ? [given, merged] : [given];
}

/** Undefined for a pattern with characters that might be invisible or misread once their escapes are gone. */
function literalBody(pattern: string): string | undefined {
  if (/[^\t-\r -~]/.test(pattern)) return undefined;
  const escaped = pattern.replace(/\\?([^])/g, (whole, character: string) => ESCAPES.get(character) ?? whole);
  return escaped || "(?:)";
}

/** Whether a reader could take a `/` at the start of a node for a division, because an operand may end before it. */
function mayFollowOperand(sourceCode: SourceCode, node: AST.Node): boolean {
  const token = sourceCode.getTokenBefore(node);
  if (token?.type === "Punctuator") return /[)\]}]|\+\+|--/.test(token.value);
  // Like `await` and `of`, which are identifier tokens, `yield` can name a variable.
  return token ? token.type !== "Keyword" || token.value === "yield" : false;
}
