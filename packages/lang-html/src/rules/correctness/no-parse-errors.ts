import { defineRule } from "../../define-rule.js";

/** By a pattern for the codes of https://html.spec.whatwg.org/multipage/parsing.html#parse-errors. The first applies. */
const DESCRIPTIONS: [RegExp, string][] = [
  [/^eof-/, "The text ends in the middle of a tag, a comment or a section"],
  [/^misplaced-doctype/, "A doctype counts only at the start of a page"],
  [/doctype/, "The doctype is malformed"],
  [/^nested-comment/, 'A comment cannot hold "<!--"'],
  [/comment/, 'A comment starts with "<!--" and ends with "-->"'],
  [/^missing-semicolon/, 'This character reference lacks its ";"'],
  [/^(?:control|noncharacter|null|surrogate)-character-reference/, "HTML allows no reference to this character"],
  [/character-reference/, 'This is no valid character reference. For an ampersand, write "&amp;"'],
  [/^invalid-first-character/, 'This "<" starts no tag. For the sign, write "&lt;"'],
  [/^unexpected-question-mark/, 'HTML has no processing instructions, so "<?" starts a comment'],
  [/^cdata/, "CDATA sections exist only in SVG and MathML"],
  [/^missing-whitespace/, "A space is missing before this attribute"],
  [/^missing-attribute-value/, 'No value follows the "="'],
  [/unquoted-attribute-value/, "A value with this character needs quotes"],
  [/attribute-name/, "An attribute's name cannot hold this character. A quote may be missing or astray"],
  [/end-tag/, "An end tag holds a name and nothing else"],
  [/solidus/, 'A "/" in a tag must come right before the ">"'],
  [/null-character|input-stream/, "This character is not allowed in HTML"],
];

/** The tree builder's faults, which name an element. */
const MESSAGE_IDS = {
  "unclosed-element": "unclosed",
  "stray-end-tag": "stray",
  "self-closed-element": "selfClosed",
  "repeated-page-part": "repeated",
  "misplaced-page-part": "misplaced",
  "content-in-head": "inHead",
  "content-after-head": "afterHead",
  "content-after-end": "afterEnd",
} as const;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow markup that a browser has to repair",
      why: "A browser guesses what was meant, and what it builds is often not what the author sees in the source.",
      bad: ["<div><span>Total</div>", "<p>Total</p></div>", '<a href="/"class="home">Home</a>'],
      good: ["<ul><li>One<li>Two</ul>"],
      recommended: true,
    },
    messages: {
      unclosed: "<{{name}}> is never closed.",
      stray: "</{{name}}> has no open element to close.",
      selfClosed: '"/>" does not close <{{name}}> in HTML. Write </{{name}}>.',
      repeated: "A page has one <{{name}}>. Browsers ignore this second tag.",
      misplaced: "<{{name}}> cannot start here, after other content. Browsers ignore this tag.",
      inHead: "This cannot be in <head>. Browsers end the head here, and put the rest of it in the body.",
      afterHead: "This comes after </head>, so browsers move it. Put it in the head or the body.",
      afterEnd: "This comes after </{{name}}>, so browsers move it. Put it in the body.",
      malformed: "{{description}} ({{code}}).",
      template: "{{description}} ({{code}}). If this is a server template, set languageOptions.templateSyntax.",
    },
  },
  create(context) {
    function looksLikeTemplate(offset: number): boolean {
      const around = context.sourceCode.text.slice(Math.max(offset - 80, 0), offset + 2);
      return context.languageOptions.templateSyntax === undefined && /\{[{%]|<%/.test(around);
    }

    return {
      Document() {
        for (const { code, range, name } of context.sourceCode.parserServices.faults) {
          if (Object.hasOwn(MESSAGE_IDS, code)) {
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
