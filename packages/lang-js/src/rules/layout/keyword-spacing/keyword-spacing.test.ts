import { testLayoutRule } from "../test-support/layout-tester.js";
import rule from "./index.js";

testLayoutRule("keyword-spacing", rule, {
  valid: [["a>this; [typeof(b)]; `${this}`"], ["class A { #b; c = #b in(d) }", { before: false, after: false }]],
  invalid: [
    ["import'a'", "import 'a'", 2],
    ["if(a){}else{}", "if (a){} else {}", 3],
    ["import*as a from'a'", "import * as a from 'a'", 3],
    ["class A { @b()public static[c] }", "class A { @b()public static [c] }", 1],
    ["if /* a */ (b) c", "if/* a */(b) c", 1, { overrides: { if: { after: false } } }],
  ],
});
