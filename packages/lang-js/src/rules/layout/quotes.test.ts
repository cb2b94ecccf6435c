import { testLayoutRule } from "./test-support/layout-tester.js";
import rule from "./quotes.js";

testLayoutRule("quotes", rule, {
  valid: [
    ["tag`a`; `${a}`; `a\nb`"],
    ["x = '\"'", "double", "avoid-escape"],
    ["'use strict'; import a = require('a'); enum B { 'c' }; let d: {'e': 'f'}; declare module 'g' {}", "backtick"],
    ["import 'a' with {b: 'c'}; type D = import('a', {with: {b: 'c'}})", "backtick"],
  ],
  invalid: [
    ["x = '\\'\"\\\\'", 'x = "\'\\"\\\\"', 1],
    ["x = '${`'", "x = `\\${\\``", 1, "backtick"],
    ["`use strict`", null, 1],
  ],
});
