import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./semi-spacing.js";

testLayoutRule("semi-spacing", rule, {
  valid: [["for (;;) {a;}\nb\n;[c]"], ["a\n;[b]", { before: true }]],
  invalid: [
    ["for (a ;b;) c", "for (a; b;) c", 2],
    ["type A = B /* c */ ;", "type A = B/* c */;", 1],
  ],
});
