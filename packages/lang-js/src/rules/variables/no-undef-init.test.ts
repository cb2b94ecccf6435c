import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-undef-init.js";

new RuleTester({ language: js }).run("no-undef-init", rule, {
  valid: ["const a = undefined", "(undefined) => { let a = undefined; }"],
  invalid: [
    { code: "export let a = undefined", output: null, errors: [{ suggestions: [{ output: "export let a" }] }] },

    { code: "let a = (undefined), b", output: "let a, b", errors: 1 },
    { code: "var a = undefined", output: null, errors: 1 },
    { code: "let a = /* why */ undefined", output: null, errors: 1 },
    { code: "let a: T = undefined", filename: "a.ts", output: "let a: T", errors: 1 },
  ],
});
