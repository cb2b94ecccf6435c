import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-shadow.js";

new RuleTester({ language: js }).run("no-shadow", rule, {
  valid: [
    { code: "const walk = function walk() {} as Walker;", filename: "a.ts" },
    { code: "declare global { interface Map<K> {} }", filename: "a.ts", options: [{ builtinGlobals: true }] },

    "(class C extends C {});",
    "const f = cached || function f() {};",
    "{ let n; } let n;",
    { code: "const n = all.find((n) => n);", options: [{ ignoreOnInitialization: true }] },
    { code: "const n = 1; type F = (n: 1) => void; function f<n>() {}", filename: "a.ts" },
    { code: "class K<T> { static of<T>() {} }", filename: "a.ts" },
    { code: 'import type { T } from "m"; declare module "m" { interface T {} }', filename: "a.ts" },
  ],
  invalid: [
    {
      code: "const View = memo(function View() {});",
      options: [{ ignoreOnInitialization: true }],
      errors: [{ column: 28 }],
    },
    {
      code: "const n = all.map(() => (n) => n);",
      options: [{ ignoreOnInitialization: true }],
      errors: [{ column: 26 }],
    },
    { code: "class K<T> { of<T>() {} }", filename: "a.ts", errors: [{ column: 17 }] },

    { code: "var C = 1; (class C extends (f = () => C, Base) {});", errors: [{ column: 19 }] },
    { code: "const f = wrap(function f() {});", errors: [{ column: 25 }] },
    { code: "{ let n; } let n;", options: [{ hoist: "all" }], errors: [{ column: 7 }] },
    { code: "function f(Map) {}", options: [{ builtinGlobals: true }], errors: [{ column: 12 }] },
    { code: "type F<T> = 1; type T = 1;", filename: "a.ts", options: [{ hoist: "types" }], errors: [{ column: 8 }] },
  ],
});
