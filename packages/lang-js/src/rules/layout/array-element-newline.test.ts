import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./array-element-newline.js";

testLayoutRule("array-element-newline", rule, {
  valid: [["[1, , 2]"], ["[a, b] = c", { ArrayExpression: "always" }], ["[(1\n), 2]", "never"]],
  invalid: [
    ["[1, /* a */ 2]\r\n", "[1, /* a */\r\n2]\r\n", 1],
    ["[1\n, 2,\n3]", "[1, 2, 3]", 2, "never"],
    ["[1, // a\n2]", null, 1, "never"],
    ["[1, {\n}]", "[1,\n{\n}]", 1, { multiline: true }],
  ],
});
