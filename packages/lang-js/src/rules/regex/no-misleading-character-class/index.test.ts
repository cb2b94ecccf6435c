import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("no-misleading-character-class", rule, {
  valid: ["/[\\u0300-\\u036f]/", "/[e\\d\\u0301]/", "RegExp(/[👍]/, 'u')", "RegExp('[👍]', flags)"],
  invalid: [
    { code: "/[a😀]/g", errors: [{ column: 4, endColumn: 6, suggestions: [{ output: "/[a😀]/gu" }] }] },
    { code: "RegExp(('\\t[😀]'))", errors: [{ column: 13, suggestions: [{ output: "RegExp(('\\t[😀]'), \"u\")" }] }] },
    { code: "/[😀]\\-/", errors: [{ messageId: "halves", suggestions: [] }] },
    { code: "/[a\\u200db\\u200dc]/", errors: [{ messageId: "joined", column: 3, endColumn: 18 }] },
    { code: "/[🇳🇴]/u", errors: [{ messageId: "flag" }] },
    { code: "/[\\t\u0301]/", options: [{ allowEscape: true }], errors: [{ messageId: "mark" }] },
    { code: "const p = '[😀😀]'; RegExp(p)", errors: 1 },
  ],
});
