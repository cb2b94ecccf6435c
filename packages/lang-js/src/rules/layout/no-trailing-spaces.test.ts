import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./no-trailing-spaces.js";

testLayoutRule("no-trailing-spaces", rule, {
  valid: [["`a \n${b} \n`"], ["a\n  \nb", { skipBlankLines: true }], ["// a \n/* b \n*/", { ignoreComments: true }]],
  invalid: [
    ["a\u202f\nb\f\n", "a\nb\f\n", 1],
    ["a \t\r\n// b \r\n", "a\r\n// b\r\n", 2],
    ["`${a \n}`", "`${a\n}`", 1],
    ["/* a */ ", "/* a */", 1, { ignoreComments: true }],
  ],
});
