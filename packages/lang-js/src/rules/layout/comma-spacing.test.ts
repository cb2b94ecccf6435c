import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./comma-spacing.js";

testLayoutRule("comma-spacing", rule, {
  valid: [["[(a), , b]"], ["[ , , a,]; f = <T,>() => 1"], ["[a, // b\nc]", { after: false }]],
  invalid: [
    ["[a() , , b]", "[a(), , b]", 1],
    ["[(a) , , b]", "[(a), , b]", 1],
    ["f(a ,b)", "f(a, b)", 2],
    ["let a: B<C,D>", "let a: B<C, D>", 1],
    ["f(a, b)", "f(a ,b)", 2, { before: true, after: false }],
  ],
});
