import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./max-statements.js";

new RuleTester({ language: js }).run("max-statements", rule, {
  valid: [
    { code: "(function () { a; })();", options: [0, { ignoreTopLevelFunctions: true }] },
    { code: "function f() { class A { static { a; b; } } }", options: [1] },
  ],
  invalid: [
    {
      code: "function f() { if (a) { b; } } function g() {}",
      options: [1, { ignoreTopLevelFunctions: true }],
      errors: [{ column: 1 }],
    },
  ],
});
