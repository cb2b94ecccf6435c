import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./array-bracket-newline.js";

testLayoutRule("array-bracket-newline", rule, {
  valid: [["[1,\n2]", { minItems: 3 }], ["[\n/* a\n*/\n]"], ["let [a]: [\n1] = b"]],
  invalid: [
    ["[1,\r\n2]", "[\r\n1,\r\n2\r\n]", 2],
    ["[\n1]", "[\n1\n]", 1, "consistent"],
    ["[ // a\n1]", null, 1, "never"],
    ["[]", "[\n]", 2, { minItems: 0 }],
  ],
});
