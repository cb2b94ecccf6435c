import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./generator-star-spacing.js";

testLayoutRule("generator-star-spacing", rule, {
  valid: [["x = {*a() {}}", "before"], ["class A { @b(1*2) *c() {} }"]],
  invalid: [
    ["function* a() {}", "function *a() {}", 2],
    ["x = function *() {}", "x = function* () {}", 2, { anonymous: "after" }],
    ["function /* b */ *a() {}", "function/* b */*a() {}", 1, "neither"],
  ],
});
