import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-eq-null.js";

new RuleTester({ language: js }).run("no-eq-null", rule, {
  valid: ["size == 0"],
  invalid: [
    {
      code: "null == (size)",
      errors: [
        {
          column: 1,
          suggestions: [{ output: "null === (size) || undefined === size" }, { output: "null === (size)" }],
        },
      ],
    },
  ],
});
