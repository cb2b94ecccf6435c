import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./yoda.js";

new RuleTester({ language: js }).run("yoda", rule, {
  valid: [
    "1 === -1; a < 1",
    { code: "if (0 <= a && a < 9) f(a < 0 || 9 <= a)", options: ["never", { exceptRange: true }] },
    { code: "1 < a; 1 !== a", options: ["never", { onlyEquality: true }] },
  ],
  invalid: [
    { code: "if ((-1) /* why */ <= a) f()", output: "if (a /* why */ >= (-1)) f()", errors: 1 },
    { code: "1 === {}.a", output: "({}.a === 1)", errors: 1 },
    { code: "x = a == b == 1", options: ["always"], output: "x = 1 == (a == b)", errors: 1 },
    {
      code: "if (9 <= a && a < 0) f()",
      options: ["never", { exceptRange: true }],
      output: "if (a >= 9 && a < 0) f()",
      errors: 1,
    },
    { code: "1==a!", filename: "a.ts", output: "a! ==1", errors: 1 },
  ],
});
