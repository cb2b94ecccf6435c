import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-multi-assign.js";

new RuleTester({ language: js }).run("no-multi-assign", rule, {
  valid: ["[a = (b = 1)] = c"],
  invalid: [
    { code: "a = b = c; class A { d = e = 1; }", errors: 2 },
    { code: "let a = b = c = 1", options: [{ ignoreNonDeclaration: true }], errors: 1 },
  ],
});
