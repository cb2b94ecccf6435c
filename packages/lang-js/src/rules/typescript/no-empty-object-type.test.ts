import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-empty-object-type.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-empty-object-type", rule, {
  valid: [
    { code: "interface A extends B {}", options: [{ allowInterfaces: "with-single-extends" }] },
    { code: "type AProps = {}", options: [{ allowWithName: "Props$" }] },
    { code: "let a: {}", options: [{ allowObjectTypes: "always" }] },
  ],
  invalid: [
    { code: "interface A<T> extends B<T> {}", errors: [{ column: 11, suggestions: [{ output: "type A<T> = B<T>" }] }] },
    { code: "interface A<T> {} class A<T> {}", errors: [{ column: 11, suggestions: [] }] },
    {
      code: "type A = {}",
      options: [{ allowWithName: "" }],
      errors: [{ column: 10, suggestions: [{ output: "type A = object" }, { output: "type A = unknown" }] }],
    },
  ],
});
