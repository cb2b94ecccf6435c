import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./func-name-matching.js";

new RuleTester({ language: js }).run("func-name-matching", rule, {
  valid: [
    "({ default: function fallback() {} });",

    'module.exports = function f() {}; a["b-c"] = a.if = function g() {};',
    {
      code: 'Object.defineProperty(a, "b", { value: function b() {} });',
      options: [{ considerPropertyDescriptor: true }],
    },
  ],
  invalid: [
    {
      code: `(Object) => Object.defineProperty(a, "b", { value: function b() {} });`,
      options: [{ considerPropertyDescriptor: true }],
      errors: 1,
    },
    {
      code: "module.exports = function f() {};",
      options: [{ includeCommonJSModuleExports: true }],
      errors: [{ column: 1 }],
    },
    { code: "class A { a = function a() {}; }", options: ["never"], errors: [{ column: 11 }] },
  ],
});
