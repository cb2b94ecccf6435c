import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("object-shorthand", rule, {
  valid: [
    { code: "({ a() { return () => super.a(); } });", options: ["never"] },
    "({ __proto__: __proto__ });",
    { code: "({ __proto__ });", options: ["never"] },
    { code: "({ _Box: function () {} });", options: ["always", { ignoreConstructors: true }] },
    { code: "({ f: () => { this; } });", options: ["always", { avoidExplicitReturnArrows: true }] },
  ],
  invalid: [
    {
      code: "({ a() { class B { c = super.c; } } });",
      options: ["never"],
      errors: 1,
      output: "({ a: function() { class B { c = super.c; } } });",
    },
    {
      code: '({ "n": n, [k]: async function* () {} });',
      errors: [{ column: 4 }, { column: 12 }],
      output: "({ n, async *[k] () {} });",
    },
    {
      code: "({ f: async n => {} });",
      options: ["always", { avoidExplicitReturnArrows: true }],
      errors: [{ column: 4 }],
      output: "({ async f(n) {} });",
    },
    {
      code: "({ n, *f() {} });",
      options: ["never"],
      errors: [{ column: 4 }, { column: 7 }],
      output: "({ n: n, f: function*() {} });",
    },
    { code: "({ n: /* why */ n });", errors: [{ column: 4 }] },
    { code: "({ n, m: 1 });", options: ["consistent"], errors: [{ column: 2 }] },
    {
      code: "const ui = { Box: function () {} }; new ui.Box();",
      output: null,
      errors: [{ suggestions: [{ output: "const ui = { Box () {} }; new ui.Box();" }] }],
    },
    {
      code: "const ui = { Box: function () {} }; ui.Box.prototype.n = 1;",
      output: null,
      errors: [{ suggestions: [{ output: "const ui = { Box () {} }; ui.Box.prototype.n = 1;" }] }],
    },
    { code: "({ f: function (n, n) {} });", filename: "a.cjs", output: null, errors: 1 },
    { code: "({ f: async /* why */ function () {} });", output: null, errors: 1 },
    {
      code: "({ [(k)]: (<T>(n: T): T => { return n; }) });",
      options: ["always", { avoidExplicitReturnArrows: true }],
      filename: "a.ts",
      output: "({ [(k)]<T>(n: T): T { return n; } });",
      errors: 1,
    },
  ],
});
