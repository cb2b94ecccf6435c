import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-div-regex.js";

new RuleTester({ language: js }).run("no-div-regex", rule, {
  valid: ["/\\=/"],
  invalid: [{ code: "/=a/g", output: "/[=]a/g", errors: 1 }],
});
