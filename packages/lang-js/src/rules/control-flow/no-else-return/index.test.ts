import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("no-else-return", rule, {
  valid: ["() => { if (a) return 1; else if (b) c(); }", "() => { if (a) b(); else if (c) return 1; else d(); }"],
  invalid: [
    {
      code: "() => { if (a) return; else {using file = open();} done(); }",
      output: null,
      errors: [{ suggestions: [{ output: "() => { if (a) return; using file = open(); done(); }" }] }],
    },
    {
      code: "() => { if (a) return; else /* slow */ {b();} }",
      output: "() => { if (a) return; /* slow */ b(); }",
      errors: 1,
    },
    { code: "() => { if (a) return 1\nelse {}\n[b] = c; }", output: null, errors: 1 },
    { code: "() => { if (a) return; else { b++ }\n-c; }", output: null, errors: 1 },
    { code: "() => { switch (k) { case 1: if (a) return; else { b() } case 2: } }", output: null, errors: 1 },
    { code: "() => { if (a) return; else { type Id = 1; } let id: Id; }", filename: "a.ts", output: null, errors: 1 },
    {
      code: "() => { if (a) { let b; return; } else {let b;} }",
      output: "() => { if (a) { let b; return; } let b; }",
      errors: 1,
    },
    { code: "() => { if (a) return; else b(); c(); }", output: "() => { if (a) return; b(); c(); }", errors: 1 },
    {
      code: "() => { if (a) return 1; else if (b) c(); }",
      options: [{ allowElseIf: false }],
      output: "() => { if (a) return 1; if (b) c(); }",
      errors: [{ column: 31 }],
    },
    {
      code: "() => { if (a) return; else {let b;} }",
      output: "() => { if (a) return; let b; }",
      errors: [{ column: 29 }],
    },
    { code: "() => { if (a) return; else { let b; } eval('b'); }", output: null, errors: 1 },
    {
      code: "() => { if (a) return; else {b();} eval(c); }",
      output: "() => { if (a) return; b(); eval(c); }",
      errors: 1,
    },
    { code: "(b) => { if (a) return; else { let b; } }", output: null, errors: [{ column: 30 }] },
    { code: "() => { if (a) return; else { let b; } use(b); }", output: null, errors: [{ column: 29 }] },
    { code: "() => { if (a) return 1\nelse { [b] = c; } }", output: null, errors: [{ line: 2, column: 6 }] },
    { code: "() => { if (a) return; else { b() } c(); }", output: null, errors: [{ column: 29 }] },
  ],
});
