import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-bitwise.js";

new RuleTester({ language: js }).run("no-bitwise", rule, {
  valid: [{ code: "~a;", options: [{ allow: ["~"] }] }],
  invalid: [
    { code: "a | 0; a | 1; a >>>= 0;", options: [{ int32Hint: true }], errors: [{ column: 8 }, { column: 15 }] },
  ],
});
