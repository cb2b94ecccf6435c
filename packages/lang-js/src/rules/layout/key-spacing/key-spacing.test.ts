import { testLayoutRule } from "../test-support/layout-tester.js";
import rule from "./index.js";

testLayoutRule("key-spacing", rule, {
  valid: [
    ["x = {a:\n1, b() {}, [c ? d : e]: 2}"],
    ["x = {a:   1}", { mode: "minimum" }],
    ["x = {\na: 1,\n\nbcd: 2}", { align: "value" }],
  ],
  invalid: [
    ["x = {a :1}", "x = {a: 1}", 2],
    ["x = {\n'👨‍👩‍👧': 1,\n// b\ncdef: 2}", "x = {\n'👨‍👩‍👧' : 1,\n// b\ncdef: 2}", 1, { align: "colon" }],
    ["x = {a // b\n: 1}", null, 1],
    ["let {a: b}: {\na: 1} = c", "let {a:b}: {\na: 1} = c", 1, { singleLine: { afterColon: false } }],
  ],
});
