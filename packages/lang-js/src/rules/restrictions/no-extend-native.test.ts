import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-extend-native.js";

new RuleTester({ language: js }).run("no-extend-native", rule, {
  valid: [
    "function f(Map) { Map.prototype.n = 1; }",
    { code: "Map.prototype.n = 1;", options: [{ exceptions: ["Map"] }] },
  ],
  invalid: [{ code: "(Map.prototype as any).n = 1;", filename: "a.ts", errors: [{ column: 1 }] }],
});
