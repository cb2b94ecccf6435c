import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./no-array-constructor.js";

new RuleTester({ language: js }).run("no-array-constructor", rule, {
  valid: ["Array(3)", "(Array) => Array()", { code: "new Array<number>(1, 2)", filename: "a.ts" }],
  invalid: [
    { code: "f()\nnew (Array)(1, /* two */ 2)", output: "f()\n;[1, /* two */ 2]", errors: 1 },
    { code: "x = new Array", output: "x = []", errors: 1 },
    { code: "Array(...list)", output: null, errors: [{ suggestions: [{ output: "[...list]" }] }] },
    { code: "Array /* why */ ()", output: null, errors: [{ suggestions: [{ output: "[]" }] }] },
    {
      code: "class A { all = new Array(); }",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "class A { all = []; }" }] }],
    },
    { code: "x = Array(1, 2)", filename: "a.ts", output: "x = [1, 2]", errors: 1 },
  ],
});
