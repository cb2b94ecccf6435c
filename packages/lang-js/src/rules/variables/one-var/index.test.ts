import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";
import rule from "./index.js";

new RuleTester({ language: js }).run("one-var", rule, {
  valid: [
    "let n; { let m; }",
    { code: "let n; namespace N { let m; }", filename: "a.ts" },
    { code: 'const n = require("n"); const m = 1;', options: [{ const: "always", separateRequires: true }] },
    { code: "for (let n, m; ; );", options: ["never"] },
  ],
  invalid: [
    { code: "let n; let m;", options: ["consecutive"], errors: [{ column: 8 }], output: "let n,  m;" },
    { code: "var n; f(); var m;", errors: [{ column: 13 }] },
    { code: "export let n,m;", options: ["never"], errors: [{ column: 8 }], output: "export let n; export let m;" },
    {
      code: "declare let n, m;",
      filename: "a.ts",
      options: ["never"],
      errors: [{ column: 1 }],
      output: "declare let n; declare let m;",
    },
    { code: "if (p) var n, m;", options: [{ uninitialized: "never" }], errors: [{ column: 8 }] },
  ],
});
