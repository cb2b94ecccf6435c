import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./comma-dangle.js";

testLayoutRule("comma-dangle", rule, {
  valid: [
    ["let [...a] = b; async c => 1; [d, ,]", "always"],
    ["f(\na,\n)", "only-multiline"],
    ["f(a,)", { functions: "ignore" }],
    ["const f = <T,>() => 1"],
  ],
  invalid: [
    ["x = {a: (1) /* b */,}", "x = {a: (1) /* b */}", 1],
    ["f((a))", "f((a),)", 1, "always"],
    ["let [\na\n]: T = b", "let [\na,\n]: T = b", 1, "always-multiline"],
    ["enum A { B }", "enum A { B, }", 1, { objects: "always" }],
  ],
});
