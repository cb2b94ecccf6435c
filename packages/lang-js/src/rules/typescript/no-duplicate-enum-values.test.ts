import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-duplicate-enum-values.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("no-duplicate-enum-values", rule, {
  valid: ["enum E { A = 0, B = -0, C = '0', D = +'x', F = +'x' }"],
  invalid: [{ code: "enum E { A = 16, B = 0x10, C = +`16` }", errors: [{ column: 18 }, { column: 28 }] }],
});
