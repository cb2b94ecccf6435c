import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./object-property-newline.js";

testLayoutRule("object-property-newline", rule, {
  valid: [
    ["x = {a, b}", { allowAllPropertiesOnSameLine: true }],
    ["x = {a, b}", "always", { allowMultiplePropertiesPerLine: true }],
    ["x = {a, b}", { minProperties: 2 }, { allowAllPropertiesOnSameLine: true }],
    ["x = {\na, b\n}", "never"],
    ["x = {a, b, c: 1}", { minLongformProperties: 2 }],
    ["x = {a: 1, b: 2}", { minProperties: 0, minLongformProperties: 0 }],
    ["let {a, b} = c"],
  ],
  invalid: [
    ["x = {a, b}\r\n", "x = {a,\r\nb}\r\n", 1],
    ["x = {a, b}", "x = {a,\nb}", 1, {}],
    ["x = {a, /* c */ b}", null, 1],
    ["x = {a,\nb\n, c}", "x = {a, b, c}", 2, "never"],
    ["x = {a, // c\nb}", null, 1, "never"],
    ["x = {a, b() {\n}}", "x = {a,\nb() {\n}}", 1, { multiline: true }],
    ["x = {a,\nb}", "x = {a, b}", 1, { multiline: true, minProperties: 3 }],
    ["x = {a, b}", "x = {a,\nb}", 1, { minProperties: 2 }],
    ["x = {a() {}, ...b}", "x = {a() {},\n...b}", 1, { minLongformProperties: 2 }],
  ],
});
