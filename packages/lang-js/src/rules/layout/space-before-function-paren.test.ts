import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./space-before-function-paren.js";

testLayoutRule("space-before-function-paren", rule, {
  valid: [["x = function*() {}; async a => 1"], ["async() => 1", { asyncArrow: "ignore" }]],
  invalid: [
    ["function a<T extends () => 1>(): void", "function a<T extends () => 1> (): void", 1],
    ["function a /* b */ () {}", "function a/* b */() {}", 1, "never"],
    ["function a // b\n() {}", null, 1, "never"],
  ],
});
