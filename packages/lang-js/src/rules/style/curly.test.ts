import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./curly.js";

new RuleTester({ language: js }).run("curly", rule, {
  valid: [
    { code: "if (p) { if (q) f(); } else g();", options: ["multi"] },
    { code: "if (p) { using file = open(); }", options: ["multi"] },
    { code: "if (p) { let n; }", options: ["multi"] },
    { code: "if (p) { type T = 1; }", filename: "a.ts", options: ["multi"] },
    { code: "if (p) f()\n;[1].map(g)", options: ["multi-line"] },
  ],
  invalid: [
    { code: "do{ step(); }while (a);", options: ["multi"], errors: 1, output: "do step(); while (a);" },
    { code: "while (p) f();", errors: [{ column: 11 }], output: "while (p) {f();}" },
    { code: "do{f();}while(p)", options: ["multi"], errors: [{ column: 3 }], output: "do f();while(p)" },
    { code: "if (p) { f() } g()", options: ["multi"], errors: [{ column: 8 }] },
    {
      code: "if (p) f(); else { g(); h(); }",
      options: ["multi", "consistent"],
      errors: [{ column: 8 }],
      output: "if (p) {f();} else { g(); h(); }",
    },
    {
      code: "if (p)\nif (q)\nf();",
      options: ["multi-or-nest"],
      errors: [{ column: 1 }],
      output: "if (p)\n{if (q)\nf();}",
    },
    { code: "if (p) { n++ }\nf();", options: ["multi"], output: "if (p)  n++ \nf();", errors: 1 },
    { code: "if (p) { f() }\n<b />", options: ["multi"], output: null, errors: 1 },
  ],
});
