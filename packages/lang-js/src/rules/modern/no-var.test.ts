import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-var.js";

new RuleTester({ language: js }).run("no-var", rule, {
  valid: [{ code: "declare global { var debug: boolean }", filename: "a.ts" }],
  invalid: [
    { code: "function f() { { var n = 1; } eval(text); }", output: null, errors: 1 },
    { code: "function f() { var n = 1; }", errors: [{ column: 16 }], output: "function f() { let n = 1; }" },
    { code: "function f() { { var n = 1; } n; }", errors: [{ column: 18 }] },
    { code: "function f() { for (var n of all) later(() => n); }", errors: [{ column: 21 }] },
    { code: "function f() { g(); var n = 1; function g() { n; } }", errors: [{ column: 21 }] },
    { code: "function f() { try {} catch (n) { var n = 1; } }", errors: [{ column: 35 }] },
    { code: "function f() { all.map(g); var n = 1; function g() { n; } }", output: null, errors: 1 },
    { code: "function f() { h(); var n = 1; function g() { n; } function h() { g(); } }", output: null, errors: 1 },
    { code: "function f() { var n = g(); function g() { return n; } }", output: null, errors: 1 },
    {
      code: "function f() { var n = 1; h(); function g() { n; h(); } function h() { g(); } }",
      output: "function f() { let n = 1; h(); function g() { n; h(); } function h() { g(); } }",
      errors: 1,
    },
    { code: "function f() { for (var n of [n]); }", output: null, errors: 1 },
    { code: "function f() { var arguments; return arguments; }", filename: "a.cjs", output: null, errors: 1 },
    { code: "function f() { with (box) { var n = 1; } }", filename: "a.cjs", output: null, errors: 1 },
  ],
});
