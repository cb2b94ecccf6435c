import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./object-curly-newline.js";

testLayoutRule("object-curly-newline", rule, {
  valid: [
    ["import {a} from 'a' with {\nb: 'c'}"],
    ["let {a}: {\na: 1} = b"],
    ["x = {\na\n}", { ObjectPattern: "never" }],
  ],
  invalid: [
    ["x = {\na}", "x = {a}", 1],
    ["export {a, b}\r\n", "export {\r\na, b\r\n}\r\n", 2, { ExportDeclaration: { minProperties: 2 } }],
    ["x = {/* a */ b\n}", null, 1, "always"],
  ],
});
