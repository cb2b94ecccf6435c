import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./wrap-iife.js";

testLayoutRule("wrap-iife", rule, {
  valid: [["f(function () {}())"], ["(function () {})()", "any"], ["x = function () {}.call(a)"]],
  invalid: [
    ["(function () {} /* a */)()", "(function () {} /* a */())", 1],
    ["new (function () {}())", "new ((function () {})())", 1, "inside"],
    ["(function () {}.call(a))", "(function () {}).call(a)", 1, "inside", { functionPrototypeMethods: true }],
  ],
});
