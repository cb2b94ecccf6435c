import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./require-yield.js";

new RuleTester({ language: js }).run("require-yield", rule, {
  valid: ["function* g() {}"],
  invalid: [{ code: "({ *g() { function* h() { yield; } } });", errors: [{ column: 4 }] }],
});
