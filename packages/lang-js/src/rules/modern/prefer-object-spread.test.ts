import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-object-spread.js";

new RuleTester({ language: js }).run("prefer-object-spread", rule, {
  valid: ["Object.assign({}, ...a); Object.assign({ set a(b) {} }, c); Object.assign({}, { __proto__: a })"],
  invalid: [
    { code: "x = Object.assign({ a, }, {}, b ? c : d)", output: "x = {a,  ...(b ? c : d)}", errors: 1 },
    { code: "x = Object.assign({ a // why\n}, b)", output: "x = {a // why\n, ...b}", errors: 1 },
    { code: "f\nObject.assign({ a })()", output: "f\n;({a})()", errors: 1 },
    {
      code: "x = Object.assign({ a }, b)",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "x = {a, ...b}" }] }],
    },
    { code: "x = Object /* why */.assign({}, b)", output: null, errors: 1 },
    { code: "x = Object.assign(({ a, }), b)", output: "x = {a, ...b}", errors: 1 },
  ],
});
