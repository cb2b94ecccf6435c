import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { PAGE_ORDER_MESSAGES, pageOrderMessageOf } from "./page-order.js";

/** By a pattern for the codes of https://html.spec.whatwg.org/multipage/parsing.html#parse-errors. The first applies. */
const DESCRIPTIONS: [RegExp, string][] = [
  [/^eof-in-interpolation/, "This `{{` has no closing `}}`"],
  [/^eof-/, "The text ends in the middle of a tag, a comment or a section"],
  [/^misplaced-doctype/, "The doctype must be at the start of the page"],
  [/doctype/, "The doctype is malformed"],
  [/^nested-comment/, "A comment cannot contain `<!--`"],
  [/comment/, "A comment must start with `<!--` and end with `-->`"],
  [/^missing-semicolon/, "This character reference must end with `;`"],
  [/^(?:control|noncharacter|null|surrogate)-character-reference/, "HTML does not allow a reference to this character"],
  [/character-reference/, "This is not a valid character reference. To show an ampersand, write `&amp;`"],
  [/^invalid-first-character/, "This `<` does not start a tag. To show the character, write `&lt;`"],
  [/^unexpected-question-mark/, "HTML has no processing instructions, so `<?` starts a comment"],
  [/^cdata/, "CDATA sections exist only in SVG and MathML"],
  [/^missing-whitespace/, "A space is missing before this attribute"],
  [/^missing-attribute-value/, "A value is missing after the `=`"],
  [/unquoted-attribute-value/, "A value with this character needs quotes"],
  [/attribute-name/, "An attribute name cannot contain this character. Look for a missing or extra quote"],
  [/end-tag/, "An end tag must contain a name and nothing else"],
  [/solidus/, "A `/` in a tag must come right before the `>`"],
  [/null-character|input-stream/, "This character is not allowed in HTML"],
];

/** The tree builder's faults, which name an element. */
const MESSAGE_IDS = {
  "unclosed-element": "unclosed",
  "stray-end-tag": "stray",
  "self-closed-element": "selfClosed",
} as const;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow markup that a browser has to repair",
      why: "A browser guesses what was meant, and the page that it builds often differs from the source.",
      bad: ["<div><span>Total</div>", "<p>Total</p></div>", '<a href="/"class="home">Home</a>'],
      good: ["<ul><li>One<li>Two</ul>"],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        pageOrder: z
          .boolean()
          .check(z.describe("Whether to report a doctype, `<head>` or `<body>` that is repeated or out of order.")),
      }),
    ]),
    defaultOptions: [{ pageOrder: true }],
    messages: {
      ...PAGE_ORDER_MESSAGES,
      unclosed: "`<{{name}}>` is never closed.",
      selfClosed: "In HTML, `/>` does not close `<{{name}}>`. Add the end tag `</{{name}}>`.",
      malformed: "{{description}} ({{code}}).",
      template: "{{description}} ({{code}}). If this is a server template, set `languageOptions.templateSyntax`.",
    },
  },
  create(context) {
    function looksLikeTemplate(offset: number): boolean {
      const around = context.sourceCode.text.slice(Math.max(offset - 80, 0), offset + 2);
      return context.languageOptions.templateSyntax === undefined && /\{[{%]|<%/.test(around);
    }

    return {
      Document() {
        for (const fault of context.sourceCode.parserServices.faults) {
          const { code, range, name } = fault;
          const orderMessage = pageOrderMessageOf(fault);
          if (orderMessage && !context.options[0].pageOrder) continue;
          // The doctype's fault has a code in the standard, which its message names.
          if (orderMessage && orderMessage !== "doctype") {
            context.report({ range, messageId: orderMessage, data: { name } });
          } else if (Object.hasOwn(MESSAGE_IDS, code)) {
            context.report({ range, messageId: MESSAGE_IDS[code as keyof typeof MESSAGE_IDS], data: { name } });
          } else {
            const messageId = looksLikeTemplate(range[0]) ? "template" : "malformed";
            context.report({ range, messageId, data: { code, description: describe(code) } });
          }
        }
      },
    };
  },
});

function describe(code: string): string {
  return DESCRIPTIONS.find(([pattern]) => pattern.test(code))?.[1] ?? "The markup is malformed";
}
