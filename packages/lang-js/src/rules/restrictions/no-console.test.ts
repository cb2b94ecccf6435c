import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-console.js";

new RuleTester({ language: js }).run("no-console", rule, {
  valid: ["function log(console) { console.log(1); }"],
  invalid: [
    {
      code: "list.forEach(console.warn);",
      errors: [{ message: "Remove this `console.warn` reference, or use the project's logger." }],
    },

    { code: "run(); console.log(1);", errors: [{ column: 8, suggestions: [{ output: "run(); " }] }] },
    { code: "run()\nconsole.log(1);\n[1].map(f)", errors: [{ column: 1, suggestions: [] }] },
    { code: "if (loud) console.log(1);", errors: [{ column: 11, suggestions: [] }] },
  ],
});
