import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-irregular-whitespace.js";

new RuleTester({ language: js }).run("no-irregular-whitespace", rule, {
  valid: [
    "'\u00a0';",
    { code: "`\u00a0`;", options: [{ skipTemplates: true }] },
    { code: "/\u00a0/;", options: [{ skipRegExps: true }] },
    { code: "<p>\u00a0</p>;", options: [{ skipJSXText: true }] },
  ],
  invalid: [
    { code: "`${\u00a0\u3000k}`;", options: [{ skipTemplates: true }], errors: [{ column: 4 }] },
    { code: "'\u00a0';", options: [{ skipStrings: false }], errors: [{ column: 2 }] },
  ],
});
