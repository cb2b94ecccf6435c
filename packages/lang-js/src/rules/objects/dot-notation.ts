import { patternOption } from "@polyglint/core";
import type { Fix, Listeners, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { type Context, defineRule, type SourceCode } from "../../define-rule.js";
import { editedText, replaceCode } from "../../helpers/fixes/edits.js";
import { offer } from "../../helpers/fixes/offer.js";
import { isMisreadAt } from "../../helpers/fixes/replace-expression.js";
import { isNumberLiteral } from "../../helpers/syntax/literals.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { ES3_RESERVED_WORDS } from "../../helpers/syntax/names.js";
import { hasComments } from "../../helpers/text/comments.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import type { JsSyntax } from "../../syntax.js";

const ASCII_NAME = /^(?!\d)[\w$]+$/;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `object.name` where brackets are not needed",
      why: "A dot is shorter, and it shows at a glance that the key is fixed.",
      bad: ['user["name"];', { code: 'account["balance"];', filename: "account.ts" }],
      good: ["user.name;", 'headers["content-type"];'],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allowKeywords: z
          .boolean()
          .check(
            z.describe('Whether a reserved word may follow a dot. `false` requires `item["class"]`, for ES3 engines.'),
          ),
        allowPattern: z
          .optional(z.union([z.literal(""), patternOption()]))
          .check(z.describe("Keys that match this pattern may stay in brackets.")),
      }),
    ]),
    defaultOptions: [{ allowKeywords: true }],
    messages: {
      useDot: "Write this property as `.{{name}}`, without brackets.",
      rewrite: "Change the notation. TypeScript checks dots and brackets differently.",
      useBrackets: "`{{name}}` is a reserved word in ES3. Put it in quotes and brackets.",
    },
  },
  create: (context) => checkNotation(context),
});

/** Whether the other notation is sure to work for an access, may not compile, or is not asked for. */
export type Verdict = "safe" | "unsure" | "exempt";

export function checkNotation(
  context: Context<readonly [{ allowKeywords: boolean; allowPattern?: RegExp | "" }]>,
  judge?: (node: AST.MemberExpression, name: string) => Verdict,
): Listeners<JsSyntax> {
  const { sourceCode } = context;
  const [{ allowKeywords, allowPattern }] = context.options;

  /** The notation that the options ask for. Undefined where both will do. */
  function notationFor(name: string): "dot" | "brackets" | undefined {
    if (!allowKeywords && ES3_RESERVED_WORDS.has(name)) return "brackets";
    return ASCII_NAME.test(name) && !(allowPattern && allowPattern.test(name)) ? "dot" : undefined;
  }

  return {
    MemberExpression(node) {
      const { computed, property } = node;
      if (allowKeywords && !computed) return;
      const name = isNumberLiteral(property) ? undefined : staticPropertyName(node);
      if (name === undefined || notationFor(name) !== (computed ? "dot" : "brackets")) return;
      const data = { name };
      const fix = (): Fix | null => switchNotation(sourceCode, node, name);
      // In TypeScript, only brackets reach a private member, and only `Symbol.for()` makes a `unique symbol`.
      const verdict = judge?.(node, name) ?? (isTypeScript(context) ? "unsure" : "safe");
      if (verdict === "exempt") return;
      context.report({
        node: property,
        messageId: computed ? "useDot" : "useBrackets",
        data,
        ...offer({ messageId: "rewrite", fix }, { isSafe: verdict === "safe" }),
      });
    },
  };
}

function switchNotation(sourceCode: SourceCode, node: AST.MemberExpression, name: string): Fix | null {
  const afterObject = nextTokenStart(sourceCode, rangeWithParentheses(sourceCode, node.object)[1]);
  // Both notations keep a `?.`, which also serves as the dot.
  const start = node.optional ? nextTokenStart(sourceCode, afterObject + "?.".length) : afterObject;
  const range: Range = [start, node.range[1]];
  const edit = replaceCode(sourceCode, range, node.computed ? (node.optional ? name : `.${name}`) : `["${name}"]`);
  const isBlocked =
    hasComments(sourceCode, edit) || isMisreadAt(sourceCode, node, editedText(sourceCode, node.range, [edit]));
  return isBlocked ? null : edit;
}
