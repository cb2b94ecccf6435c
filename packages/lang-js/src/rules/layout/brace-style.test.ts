import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./brace-style.js";

testLayoutRule("brace-style", rule, {
  valid: [["{ a }"], ["if (a) { b }\nelse { c }", "allman", { allowSingleLine: true }]],
  invalid: [
    ["if (a) {b}\r\nelse {}", "if (a) {\r\nb\r\n} else {}", 3],
    ["try {} finally {}", "try {}\n finally {}", 1, "stroustrup"],
    ["interface A {}", "interface A \n{}", 1, "allman"],
    ["if (a) // b\n{}", null, 1],
  ],
});
