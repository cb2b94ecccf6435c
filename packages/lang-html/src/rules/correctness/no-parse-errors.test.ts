import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./no-parse-errors.js";

new RuleTester({ language: html }).run("no-parse-errors", rule, {
  valid: [
    "<tr><td>a<td>b",
    '<path d=""/>',
    '<a href="?a&copy=1">R&D</a>',
    { code: "{% if a < b %}<div a>{% else %}<div b>{% endif %}</div>", languageOptions: { templateSyntax: true } },
    { code: '<div{% if a %} b="c"{% endif %}></div>', languageOptions: { templateSyntax: true } },
    { code: '<h{{n}} a="{{ b("c") }}"{{d}}></h{{ n }}>', languageOptions: { templateSyntax: true } },
    { code: "<{{A}}>b<//>", languageOptions: { templateSyntax: true } },
    { code: "<% if (a) { %></div><% } %>", languageOptions: { templateSyntax: true } },
  ],
  invalid: [
    { code: "<% end %>", errors: [{ messageId: "template" }] },
    { code: "<b><i></b></i>", errors: [{ messageId: "unclosed" }] },
    { code: "<p><div></div></p>", errors: [{ messageId: "stray" }] },
    { code: "<div/></div>", errors: [{ messageId: "selfClosed" }] },
    { code: "<br></br>", errors: [{ messageId: "stray" }] },
    { code: '<a b="c', errors: [{ messageId: "malformed" }] },
    { code: "<a></a b>", errors: [{ messageId: "malformed" }] },
    { code: "<p><!doctype html>", errors: [{ messageId: "malformed" }] },
    { code: "&nbps;", errors: [{ messageId: "malformed" }] },
    { code: "<span></div>{{a}}", languageOptions: { templateSyntax: true }, errors: [{ messageId: "stray" }] },
    { code: "<body><body>", errors: [{ messageId: "repeated", column: 7 }] },
    { code: "<body><head>", errors: [{ messageId: "misplaced" }] },
    { code: "<head><hr></head>", errors: [{ messageId: "inHead" }] },
    { code: "<html><head></head><meta>", errors: [{ messageId: "afterHead" }] },
    { code: "<body></body>\n a", errors: [{ messageId: "afterEnd", line: 2, column: 2 }] },
  ],
});
