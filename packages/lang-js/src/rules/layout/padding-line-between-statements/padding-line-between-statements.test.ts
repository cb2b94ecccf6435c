import { testLayoutRule } from "../test-support/layout-tester.js";
import rule from "./index.js";

testLayoutRule("padding-line-between-statements", rule, {
  valid: [
    ["a\n\n;[b]", { blankLine: "always", prev: "*", next: "*" }],
    ["letter\nb", { blankLine: "always", prev: "let", next: "*" }],
    ["let a\nlet b", { blankLine: "always", prev: "let", next: "*" }, { blankLine: "any", prev: "let", next: ["let"] }],
  ],
  invalid: [
    [
      "var a = require('a').b\nexports.c.d = a\nexportsToo = a\ne",
      "var a = require('a').b\n\nexports.c.d = a\n\nexportsToo = a\ne",
      2,
      { blankLine: "always", prev: ["cjs-import", "cjs-export"], next: "*" },
    ],
    ["a: if (b) {} // c\r\nd", "a: if (b) {} // c\r\n\r\nd", 1, { blankLine: "always", prev: "block-like", next: "*" }],
    ["a\r\n\r\n  b", "a\r\n  b", 1, { blankLine: "never", prev: "*", next: "*" }],
    ["a\n\n// b\n\nc", null, 1, { blankLine: "never", prev: "*", next: "*" }],
  ],
});
