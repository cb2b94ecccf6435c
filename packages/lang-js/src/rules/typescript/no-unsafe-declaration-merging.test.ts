import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-unsafe-declaration-merging.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-unsafe-declaration-merging", rule, {
  valid: ["interface A {} function f() { class A {} }", "interface A {} const A = class A {}"],
  invalid: [{ code: "interface A<T> {} class A<T> {}", errors: [{ column: 11 }, { column: 25 }] }],
});
