import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./block-spacing.js";

testLayoutRule("block-spacing", rule, {
  valid: [["{}"], ["{ // a\n b }", "never"]],
  invalid: [
    ["switch ({}) {default:}", "switch ({}) { default: }", 2],
    ["namespace A { b }", "namespace A {b}", 2, "never"],
  ],
});
