import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-octal-escape.js";

new RuleTester({ language: js }).run("no-octal-escape", rule, {
  valid: [{ code: 'x = ["\\0", "\\\\1", "\\8"]', languageOptions: { sourceType: "script" } }],
  invalid: [{ code: 'x = ["\\08", "\\\\\\1\\2"]', languageOptions: { sourceType: "script" }, errors: 2 }],
});
