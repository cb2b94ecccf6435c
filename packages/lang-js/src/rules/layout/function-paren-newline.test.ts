import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./function-paren-newline.js";

testLayoutRule("function-paren-newline", rule, {
  valid: [
    ["new (A); a => a", "always"],
    ["f<(\na) => b>(c)", "never"],
  ],
  invalid: [
    ["(f)?.(a,\r\nb)", "(f)?.(\r\na,\r\nb\r\n)", 2],
    ["declare function f(\na): (b)", "declare function f(a): (b)", 1],
    ["f(\na,\nb,c\n)", "f(\na,\nb,\nc\n)", 1, "multiline-arguments"],
    ["f(// a\nb)", null, 1, { minItems: 2 }],
  ],
});
