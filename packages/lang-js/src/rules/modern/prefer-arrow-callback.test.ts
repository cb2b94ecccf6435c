import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-arrow-callback.js";

new RuleTester({ language: js }).run("prefer-arrow-callback", rule, {
  valid: [
    "run(function again() { again(); });",
    "run(function () { () => arguments; });",
    "run(function () { <this.View />; });",
  ],
  invalid: [
    { code: "run(function () { this; }.bind(this));", errors: [{ column: 5 }], output: "run(() => { this; });" },
    {
      code: "run(given || async function f() {});",
      errors: [{ column: 14 }],
      output: "run(given || (async () => {}));",
    },
    {
      code: "run(function <T>(n: T): T {});",
      filename: "a.ts",
      errors: [{ column: 5 }],
      output: "run(<T>(n: T): T => {});",
    },
    { code: "run(function () { this; });", options: [{ allowUnboundThis: false }], errors: [{ column: 5 }] },
  ],
});
