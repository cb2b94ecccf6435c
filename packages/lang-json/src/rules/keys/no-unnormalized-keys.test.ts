import { RuleTester } from "@polyglint/core/testing";
import { json } from "../../language.js";
import rule from "./no-unnormalized-keys.js";

new RuleTester({ language: json }).run("no-unnormalized-keys", rule, {
  valid: ['{"\u00f1": "n\u0303"}', { code: '{"n\u0303": 1}', options: [{ form: "NFD" }] }],
  invalid: [
    {
      code: '{"n\u0303": 1}',
      errors: [{ messageId: "unnormalized", column: 2, suggestions: [{ output: '{"\u00f1": 1}' }] }],
    },
    { code: '{"n\\u0303\\t": 1}', errors: [{ suggestions: [{ output: '{"\\u00f1\\t": 1}' }] }] },
    { code: '{"\uff02": 1}', options: [{ form: "NFKC" }], errors: [{ suggestions: [{ output: '{"\\"": 1}' }] }] },
    { code: '{"n\u0303": 1, "\u00f1": 2}', errors: [{ suggestions: [] }] },
  ],
});
