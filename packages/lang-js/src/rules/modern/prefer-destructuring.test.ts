import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-destructuring.js";

new RuleTester({ language: js }).run("prefer-destructuring", rule, {
  valid: [
    "let a = b.c, d = e?.d; f += g[0];",
    {
      code: "a = b.a; let c = d[0]",
      options: [{ VariableDeclarator: { object: true } }, { enforceForRenamedProperties: true }],
    },
  ],
  invalid: [
    { code: "let a = (b, c).a", output: "let {a} = (b, c)", errors: 1 },
    { code: "a = b.a; let c = d[0]", output: null, errors: 2 },
    {
      code: "let a = b[c]",
      options: [{ VariableDeclarator: { object: true } }, { enforceForRenamedProperties: true }],
      output: null,
      errors: 1,
    },
    { code: "let a: T = b.a", filename: "a.ts", output: null, errors: 1 },
    {
      code: "const enum E { A } const A = E.A;",
      filename: "a.ts",
      output: null,
      errors: [{ suggestions: [{ output: "const enum E { A } const {A} = E;" }] }],
    },
    { code: "const a = b!.a;", filename: "a.ts", output: "const {a} = b!;", errors: 1 },
  ],
});
