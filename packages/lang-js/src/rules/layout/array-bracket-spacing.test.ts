import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./array-bracket-spacing.js";

testLayoutRule("array-bracket-spacing", rule, {
  valid: [
    ["[]", "always"],
    ["[\n1\n]"],
    ["[{}, 1 ]", "always", { objectsInArrays: false }],
    ["function f([ a ]?: T[]) {}", "always"],
  ],
  invalid: [
    ["[ 1 ]", "[1]", 2],
    ["[1]", "[ 1 ]", 2, "never", { singleValue: true }],
    ["[[], 1]", "[ [], 1]", 1, "never", { arraysInArrays: true }],
    ["[ /* a */ 1]", "[/* a */1]", 1],
    ["let [a ]: [ 1 ] = b", "let [a]: [ 1 ] = b", 1],
  ],
});
