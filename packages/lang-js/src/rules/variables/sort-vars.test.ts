import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./sort-vars.js";

new RuleTester({ language: js }).run("sort-vars", rule, {
  valid: [{ code: "let a, { z } = y, B;", options: [{ ignoreCase: true }] }],
  invalid: [
    { code: "let b = 1, { size } = b, a;", output: null, errors: [{ column: 26 }] },
    { code: "let b = 1, a\n[1].map(log)", output: null, errors: [{ column: 12 }] },

    { code: "let c = 1, a, b;", output: "let a, b, c = 1;", errors: [{ column: 12 }, { column: 15 }] },
    { code: "let b = 1, a = b;", output: null, errors: [{ column: 12 }] },
  ],
});
