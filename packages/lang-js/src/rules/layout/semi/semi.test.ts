import { testLayoutRule } from "../test-support/layout-tester.js";
import rule from "./index.js";

testLayoutRule("semi", rule, {
  valid: [
    ["export default interface A {}"],
    ["if (a) { b }", "always", { omitLastInOneLineBlock: true }],
    ["a;\n<T>b", "never"],
    ["class A { get;\nb() {} accessor set;\nc() {} d = 1;\n*e() {} }", "never"],
  ],
  invalid: [
    [
      "type A = B\ndeclare function c()\nabstract class D { abstract e() }",
      "type A = B;\ndeclare function c();\nabstract class D { abstract e(); }",
      3,
    ],
    ["a /* b */;", "a /* b */", 1, "never"],
    ["a = () => {};\n[b]", "a = () => {}\n[b]", 1, "never", { beforeStatementContinuationChars: "never" }],
    ["import 'a'\n[b]", "import 'a';\n[b]", 1, "never", { beforeStatementContinuationChars: "always" }],
  ],
});
