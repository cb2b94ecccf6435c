import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./arrow-parens.js";

testLayoutRule("arrow-parens", rule, {
  valid: [["(a?) => 1; (a: T) => 1; (a): T => 1; <T,>(a) => 1; (/* b */ a) => 1", "as-needed"]],
  invalid: [
    ["async a => 1", "async (a) => 1", 1],
    ["async(a,) => 1", "async a => 1", 1, "as-needed"],
    ["a => {}; (b) => 1", "(a) => {}; b => 1", 2, "as-needed", { requireForBlockBody: true }],
  ],
});
