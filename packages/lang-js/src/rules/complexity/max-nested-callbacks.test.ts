import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./max-nested-callbacks.js";

new RuleTester({ language: js }).run("max-nested-callbacks", rule, {
  valid: [{ code: "new Promise(() => {}); (() => {})();", options: [0] }],
  invalid: [
    {
      code: "new A(() => { const g = () => {}; f(function () {}); });",
      options: [{ max: 1, checkConstructorCallCallbacks: true }],
      errors: [{ column: 37 }],
    },
  ],
});
