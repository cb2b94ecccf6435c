import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-wrapper-object-types.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-wrapper-object-types", rule, {
  valid: ["type String = 1; let a: String", "class A extends Number {}"],
  invalid: [
    { code: "const String = 1; let a: String", errors: [{ column: 26 }], output: "const String = 1; let a: string" },
    { code: "interface A extends Number {}", errors: [{ column: 21 }] },
  ],
});
