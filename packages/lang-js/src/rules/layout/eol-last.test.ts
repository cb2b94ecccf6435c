import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./eol-last.js";

testLayoutRule("eol-last", rule, {
  valid: [[""], ["a\r\n"], ["a\rb\r"]],
  invalid: [
    ["a\r\nb", "a\r\nb\r\n", 1],
    ["a", "a\r\n", 1, "windows"],
    ["a\r\n\r\n", "a", 1, "never"],
  ],
});
