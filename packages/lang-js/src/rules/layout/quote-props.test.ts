import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./quote-props.js";

testLayoutRule("quote-props", rule, {
  valid: [
    ["x = {'1e3': 1, 'a-b': 2}", "as-needed"],
    ["x = {'a': 1}", "as-needed", { unnecessary: false }],
    ["type A = import('a', {with: {type: 'json'}})"],
  ],
  invalid: [
    ["x = {0x10: 1}", null, 1],
    ["x = {get'a'() {}}", "x = {get a() {}}", 1, "as-needed"],
    ["x = {if: 1, a: 2}", 'x = {"if": 1, "a": 2}', 2, "consistent-as-needed", { keywords: true }],
  ],
});
