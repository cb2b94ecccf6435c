import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("no-shadow", rule, {
  valid: [
    "(class C extends C {});",
    "const f = cached || function f() {};",
    "{ let n; } let n;",
    { code: "const n = all.find((n) => n);", options: [{ ignoreOnInitialization: true }] },
    { code: "const n = 1; type F = (n: 1) => void; function f<n>() {}", filename: "a.ts" },
    { code: "class K<T> { static of<T>() {} }", filename: "a.ts" },
    { code: 'import type { T } from "m"; declare module "m" { interface T {} }', filename: "a.ts" },
  ],
  invalid: [
    { code: "var C = 1; (class C extends (f = () => C, Base) {});", errors: [{ column: 19 }] },
    { code: "const f = wrap(function f() {});", errors: [{ column: 25 }] },
    { code: "{ let n; } let n;", options: [{ hoist: "all" }], errors: [{ column: 7 }] },
    { code: "function f(Map) {}", options: [{ builtinGlobals: true }], errors: [{ column: 12 }] },
    { code: "type F<T> = 1; type T = 1;", filename: "a.ts", options: [{ hoist: "types" }], errors: [{ column: 8 }] },
  ],
});
