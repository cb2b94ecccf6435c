import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./max-classes-per-file.js";

new RuleTester({ language: js }).run("max-classes-per-file", rule, {
  valid: [{ code: "class A {} class B {}", options: [{ max: 2 }] }],
  invalid: [{ code: "/* two */ class A {} x = class {};", errors: [{ column: 11 }] }],
});
