import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./padded-blocks.js";

testLayoutRule("padded-blocks", rule, {
  valid: [
    ["{}"],
    ["{ a }", "always", { allowSingleLineBlocks: true }],
    ["{ // a\n\nb\n\n/* c */ }"],
    ["class A {\nb\n}", { blocks: "always" }],
  ],
  invalid: [
    ["{\r\na\r\n}", "{\r\n\r\na\r\n\r\n}", 2],
    ["{\n\n  // a \n  b // c \n\n}", "{\n  // a \n  b // c \n}", 2, "never"],
  ],
});
