import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("arrow-body-style", rule, {
  valid: [{ code: "() => { return {}; };", options: ["as-needed", { requireReturnForObjectLiteral: true }] }],
  invalid: [
    { code: "() => (({}));", options: ["always"], output: "() => {return (({}))};", errors: 1 },
    { code: "() => (// why\n{}, a);", options: ["always"], output: "() => {// why\nreturn {}, a};", errors: 1 },
    { code: "() => { return {}.a; };", output: "() => ({}.a);", errors: [{ column: 7 }] },
    { code: "() => {/* why */return a;};", output: "() => /* why */ a;", errors: [{ column: 7 }] },
    {
      code: "for (f = () => { return a in b; }; ; );",
      output: "for (f = () => (a in b); ; );",
      errors: [{ column: 16 }],
    },
    { code: "f = () => { return a; }\n[b] = c;", output: null, errors: [{ line: 1, column: 11 }] },
    { code: "() => { a(); };", options: ["never"], output: null, errors: [{ column: 7 }] },
    { code: "() => ({}).a;", options: ["always"], output: "() => {return {}.a};", errors: [{ column: 7 }] },
    {
      code: "() => ({} + 1) * 2;",
      options: ["always"],
      output: "() => {return ({} + 1) * 2};",
      errors: [{ column: 7 }],
    },
    { code: "class A { f = () => { return a; }\n*g() {} }", output: null, errors: 1 },
    { code: "f = () => { return a; }\n<b />", output: null, errors: 1 },
  ],
});
