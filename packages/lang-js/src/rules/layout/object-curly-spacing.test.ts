import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./object-curly-spacing.js";

testLayoutRule("object-curly-spacing", rule, {
  valid: [
    ["x = {}", "always"],
    ["x = { // a\n}"],
    ["x = { a: [1]}", "always", { arraysInObjects: false }],
    ["x = { a: b[1] }", "always", { arraysInObjects: false }],
  ],
  invalid: [
    ["x = {a: {}}", "x = {a: {} }", 1, "never", { objectsInObjects: true }],
    ["import a, {b,} from 'a' with {c: 'd'}", "import a, { b, } from 'a' with {c: 'd'}", 2, "always"],
    ["let { a }: { a: 1 } = b", "let {a}: {a: 1} = b", 4],
  ],
});
