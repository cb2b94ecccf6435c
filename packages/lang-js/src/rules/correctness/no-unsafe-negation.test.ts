import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unsafe-negation.js";

new RuleTester({ language: js }).run("no-unsafe-negation", rule, {
  valid: ["(!p) in q;", "!p < q;"],
  invalid: [
    {
      code: "f()\n!p instanceof q;",
      errors: [
        {
          line: 2,
          column: 1,
          suggestions: [{ output: "f()\n!(p instanceof q);" }, { output: "f()\n;(!p) instanceof q;" }],
        },
      ],
    },
  ],
});
