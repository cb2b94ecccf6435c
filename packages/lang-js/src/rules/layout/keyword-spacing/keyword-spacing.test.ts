import { testLayoutRule } from "../test-support/layout-tester.js";
import rule from "./index.js";

testLayoutRule("keyword-spacing", rule, {
  valid: [
    ["a.if(b); x = { if(c) {} }; 'if(d)'; /if(e)/; // if(f)"],
    ["class A<T>implements B {}"],
    ["a>this; [typeof(b)]; `${this}`"],
    ["class A { #b; c = #b in(d) }", { before: false, after: false }],
  ],
  invalid: [
    [
      "@A(() => { if(b); }) export class C { d(@E('(f)if') g) {} }",
      "@A(() => { if (b); }) export class C { d(@E('(f)if') g) {} }",
      1,
    ],
    ["import'a'", "import 'a'", 1],
    ["if(a){}else{}", "if (a){} else {}", 3],
    ["import*as a from'a'", "import * as a from 'a'", 3],
    ["class A { @b()public static[c] }", "class A { @b()public static [c] }", 1],
    ["if /* a */ (b) c", "if/* a */(b) c", 1, { overrides: { if: { after: false } } }],
  ],
});
