import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-namespace-keyword.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("prefer-namespace-keyword", rule, {
  valid: ["declare global {}"],
  invalid: [
    {
      code: "declare /* module */ module A.B {}",
      errors: [{ column: 1 }],
      output: "declare /* module */ namespace A.B {}",
    },
  ],
});
