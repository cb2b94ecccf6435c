import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-explicit-any.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-explicit-any", rule, {
  valid: [
    { code: "type F = (...a: readonly any[]) => (...b: Array<any>) => void", options: [{ ignoreRestArgs: true }] },
  ],
  invalid: [
    {
      code: "let a: keyof any",
      options: [{ fixToUnknown: true }],
      errors: [{ column: 14, suggestions: [{ output: "let a: PropertyKey" }] }],
      output: "let a: PropertyKey",
    },
    {
      code: "(...a: any) => 1",
      options: [{ ignoreRestArgs: true }],
      errors: [{ column: 8, suggestions: [{ output: "(...a: unknown[]) => 1" }, { output: "(...a: never) => 1" }] }],
    },
  ],
});
