import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./no-extra-semi.js";

testLayoutRule("no-extra-semi", rule, {
  valid: [["for (;;); a: ; class B { c; d(): void; d() {} }"]],
  invalid: [
    ["a; /* b */;", "a; /* b */", 1],
    ["class A { ; b() {}; }", "class A {  b() {} }", 2],
    [";'use strict'", null, 1],
  ],
});
