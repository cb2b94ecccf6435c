import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-redeclare.js";

const filename = "a.ts";
const script = { sourceType: "script" };

new RuleTester({ language: js }).run("no-redeclare", rule, {
  valid: [
    "var Map; export {};",
    { code: "var Map;", languageOptions: script, options: [{ builtinGlobals: false }] },
    { code: "function f(a: 1): 1; function f(a) {} namespace f {}", filename },
    { code: "interface A {} class A {} const B = 1; type B = 1; enum E { a } enum E { b = 1 }", filename },
    { code: "interface Array<T> {} declare var Map: any;", filename, languageOptions: script },
    { code: "type Item<T> = T extends (infer U)[] | Set<infer U> ? U : never;", filename },
  ],
  invalid: [
    { code: "type Pair<U, U> = [U, U];", filename, errors: [{ messageId: "declared", column: 14 }] },
    { code: "function f(a) { var a; }", errors: [{ messageId: "declared", column: 21 }] },
    { code: "var Map;", languageOptions: script, errors: [{ messageId: "predefined" }] },
    { code: "/* global ab, b:writable */ var b;", languageOptions: script, errors: [{ column: 15 }] },
    { code: "type A = 1; interface A {}", filename, errors: [{ column: 23 }] },
  ],
});
