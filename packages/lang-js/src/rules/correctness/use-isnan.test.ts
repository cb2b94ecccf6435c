import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./use-isnan.js";

new RuleTester({ language: js }).run("use-isnan", rule, {
  valid: [
    "(NaN) => k === NaN;",
    "list.indexOf(NaN);",
    { code: "switch (NaN) {}", options: [{ enforceForSwitchCase: false }] },
  ],
  invalid: [
    {
      code: "(p, q) != Number.NaN;",
      errors: [
        {
          column: 1,
          suggestions: [{ output: "!Number.isNaN((p, q));" }, { output: "!Number.isNaN(Number((p, q)));" }],
        },
      ],
    },
    { code: "switch (k) { case NaN: }", errors: [{ column: 14, suggestions: 0 }] },
    {
      code: "list.lastIndexOf(NaN);",
      options: [{ enforceForIndexOf: true }],
      errors: [{ column: 1, suggestions: [{ output: "list.findLastIndex(Number.isNaN);" }] }],
    },
    { code: "list.indexOf(NaN, 1);", options: [{ enforceForIndexOf: true }], errors: [{ column: 1, suggestions: 0 }] },
  ],
});
