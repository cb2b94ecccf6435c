import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-dupe-args.js";

new RuleTester({ language: js }).run("no-dupe-args", rule, {
  valid: ["function f(p) { var p; }"],
  invalid: [
    { code: "function f(a, a): void {}", filename: "a.ts", errors: [{ column: 11, endColumn: 23 }] },
    { code: "function f(p, p, p) {}", languageOptions: { sourceType: "script" }, errors: [{ column: 11 }] },
  ],
});
