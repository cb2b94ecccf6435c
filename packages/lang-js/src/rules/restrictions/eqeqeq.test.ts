import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./eqeqeq.js";

new RuleTester({ language: js }).run("eqeqeq", rule, {
  valid: [
    { code: "size == null", options: ["always", { null: "ignore" }] },
    { code: "typeof size == kind", options: ["smart"] },
  ],
  invalid: [
    { code: 'typeof size == "number"', errors: [{ column: 13 }], output: 'typeof size === "number"' },
    { code: "typeof size == kind", errors: [{ column: 13, suggestions: [{ output: "typeof size === kind" }] }] },
    {
      code: "box.size != null || big",
      errors: [
        {
          column: 10,
          suggestions: [
            { output: "(box.size !== null && box.size !== undefined) || big" },
            { output: "box.size !== null || big" },
          ],
        },
      ],
    },
    { code: "read() == null", errors: [{ column: 8, suggestions: [{ output: "read() === null" }] }] },
    {
      code: "size === null",
      options: ["always", { null: "never" }],
      errors: [{ column: 6, suggestions: [{ output: "size == null" }] }],
    },
  ],
});
