import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-empty-function.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-empty-function", rule, {
  valid: [{ code: "class Only { private constructor() {} }", options: [{ allow: ["private-constructors"] }] }],
  invalid: [
    {
      code: "class Base { protected constructor() {} }",
      options: [{ allow: ["private-constructors"] }],
      errors: [{ column: 38, suggestions: [{ output: "class Base { protected constructor() { /* empty */ } }" }] }],
    },
  ],
});
