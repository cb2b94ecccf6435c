import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./space-infix-ops.js";

testLayoutRule("space-infix-ops", rule, {
  valid: [["a|0", { int32Hint: true }], ["let a: B<C> = d; function e(f?: G) {}"]],
  invalid: [
    ["(a)+b?c:d", "(a) + b ? c : d", 3],
    ["class A { b: () => C=d }", "class A { b: () => C = d }", 1],
    ["type A<B = C>=D|E", "type A<B = C> = D | E", 2],
    ["a/* + */+ b", null, 1],
    ["a/* + */+b", "a/* + */+ b", 1],
  ],
});
